import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/content-security-policy.js';
import { offlineCache } from './scripts/offline-cache.js';
import { PORT } from './src/cli/port.js';

export default defineConfig({
  base: './',
  plugins: [contentSecurityPolicy(), offlineCache()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', modulePreload: false },
  server: { port: PORT, strictPort: true },
});
