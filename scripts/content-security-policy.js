import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** The colour picker writes one style element of its own, which is allowed by its hash. */
function colorPickerHash() {
  const rules = ['color-picker', 'hue', 'saturation', 'alpha'].map(
    (name) => readFileSync(`node_modules/vanilla-colorful/lib/styles/${name}.js`, 'utf8').split('`')[1],
  );
  return `'sha256-${createHash('sha256').update(rules.join('')).digest('base64')}'`;
}

/** A Vite plugin that puts the policy in the built page, so that it holds on any static host. */
export function contentSecurityPolicy() {
  const content = [
    "default-src 'self'",
    `style-src 'self' ${colorPickerHash()}`,
    "img-src 'self' blob: data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  const attrs = { 'http-equiv': 'Content-Security-Policy', content };
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [{ tag: 'meta', attrs, injectTo: 'head-prepend' }],
  };
}
