import { VitePWA } from 'vite-plugin-pwa';

/** Vite plugins that write the manifest, and a service worker that keeps every file and waits to be told to update. */
export const offlineCache = () =>
  VitePWA({
    injectRegister: false,
    registerType: 'prompt',
    includeManifestIcons: false,
    manifest: {
      name: 'Jaggies',
      short_name: 'Jaggies',
      description: 'A pixel-art editor in which you choose the algorithm behind every shape',
      display: 'standalone',
      theme_color: '#26272b',
      background_color: '#26272b',
      icons: [192, 512].map((side) => ({
        src: `icon-${side}.png`,
        sizes: `${side}x${side}`,
        type: 'image/png',
      })),
    },
    strategies: 'injectManifest',
    srcDir: 'components/offline/worker',
    filename: 'sw.ts',
    injectManifest: {
      globPatterns: ['**/*'],
      globIgnores: ['jaggies-lab.js'],
      rollupFormat: 'iife',
    },
  });
