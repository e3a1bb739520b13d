import { property } from 'lit/decorators.js';
import type { LabModel } from '../../src/lab/state/lab-model.js';
import { controls } from '../base/controls.js';
import { SignalElement } from '../base/signal-element.js';
import { labStyles } from './lab-styles.js';
import type { CSSResultGroup } from 'lit';

/** Shows some of a Lab's state and changes it. It knows no editor, so it works in any page. */
export class LabElement extends SignalElement {
  static override styles: CSSResultGroup = [controls, labStyles];

  @property({ attribute: false }) lab!: LabModel;
}
