import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/content-security-policy.js';
import { offlineCache } from './scripts/offline-cache.js';
import { thirdPartyNotices } from './scripts/third-party-notices.js';
import { PORT } from './src/cli/port.js';

const notices = thirdPartyNotices();

export default defineConfig({
  base: './',
  plugins: [contentSecurityPolicy(), notices.forPage, offlineCache()],
  worker: { format: 'es', plugins: () => [notices.forWorkers] },
  build: {
    outDir: 'dist/app',
    modulePreload: false,
    // The first script holds all that a stroke may need, since strokes wait for nothing. room.test.ts bounds it.
    chunkSizeWarningLimit: 640,
  },
  server: { port: PORT, strictPort: true },
});
