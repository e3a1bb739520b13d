import { css, html, type TemplateResult } from 'lit';
import type { LabModel } from '../../../src/lab/state/lab-model.js';
import { describeDifference } from '../../../src/lab/comparison/measures.js';

export const verdictStyles = css`
  .verdict {
    color: var(--muted);
  }
  .verdict.same {
    color: var(--success);
    font-weight: 600;
  }
  .verdict.unlike {
    color: var(--warning);
  }
`;

/** How an algorithm's pixels stand to the reference's. `named` adds the reference's name. */
export function verdict(lab: LabModel, id: string, named: boolean): TemplateResult {
  const against = lab.against.value;
  if (id === against.id)
    return html`<span class="verdict">${lab.algorithms.value.length > 1 ? 'the reference' : ''}</span>`;
  const count = lab.differing(id).length;
  const suffix = named ? ` ${count === 0 ? 'to' : 'from'} ${against.name}` : '';
  return html`<span class="verdict ${count === 0 ? 'same' : 'unlike'}"
    >${describeDifference(count)}${suffix}</span
  >`;
}
