import { defineConfig } from 'vite';
import { compactTemplates } from './scripts/compact-templates.js';
import { contentSecurityPolicy } from './scripts/content-security-policy.js';
import { offlineCache } from './scripts/offline-cache.js';
import { PORT } from './src/cli/port.js';

export default defineConfig({
  base: './',
  plugins: [compactTemplates(), contentSecurityPolicy(), offlineCache()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', modulePreload: false },
  server: { port: PORT, strictPort: true },
});
