import { defineConfig } from 'vite';
import { PORT } from './src/cli/port.js';

export default defineConfig({
  base: './',
  build: { outDir: 'dist/app', modulePreload: { polyfill: false } },
  server: { port: PORT, strictPort: true },
});
