import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { serve } from '../../../src/cli/serve.js';

test('a taken port is reported, and no other is tried', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  await once(squatter, 'listening');
  const { port } = squatter.address();
  await expect(serve('public', port)).rejects.toThrow(`port ${port} is in use`);
  squatter.close();
});
