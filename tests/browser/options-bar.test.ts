import { expect } from 'chai';
import '../../components/tools/options-bar.js';
import { runCommand } from '../../src/editor/core/actions.js';
import { memoryEditor } from '../support/memory-editor.js';

it('the Algorithm select follows the tool, and each tool keeps its own choice', async () => {
  const editor = memoryEditor();
  const bar = document.body.appendChild(
    Object.assign(document.createElement('jaggies-options-bar'), { editor }),
  );
  const selectFor = async (tool) => {
    await runCommand(editor, `tool-${tool}`);
    await bar.updateComplete;
    return bar.shadowRoot.querySelector('select[aria-label=Algorithm]');
  };

  Object.assign(await selectFor('line'), { value: 'dda' }).dispatchEvent(new Event('change'));
  expect((await selectFor('antialiased-line')).value).to.equal('wu');
  expect((await selectFor('circle')).value).to.equal('midpoint');
  expect((await selectFor('line')).value).to.equal('dda');
});
