import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { ALargeSmall, ImageDown, SlidersHorizontal, X } from 'lucide';
import { messageOf } from '../../src/editor/core/notices.js';
import { SECTIONS, type LabState } from '../../src/lab/state/lab-state.js';
import { icon } from '../base/icon.js';
import './aliasing/aliasing-demos.js';
import './compare/compare-region.js';
import './compare/differences-region.js';
import './displays/display-demos.js';
import { benchStyles } from './bench-styles.js';
import { iconButton } from './lab-controls.js';
import { LabElement } from './lab-element.js';
import './pages-region.js';
import './practice-region.js';
import { saveComparisonImage } from './save-comparison-image.js';
import './setup/lab-setup.js';
import './steps/steps-region.js';
import { WorksheetOpener } from './teaching/worksheet-opener.js';

const TITLES: Record<LabState['section'], string> = {
  algorithms: 'Side by side',
  practice: 'Practice',
  derivation: 'Derivations',
  topics: 'Clip, fill, transform',
  aliasing: 'Why aliasing matters',
  displays: 'Displays',
};

/** Lays a Lab out. Whoever hosts it puts buttons of its own in the slot. */
@customElement('jaggies-lab-bench')
export class LabBench extends LabElement {
  static override styles = [LabElement.styles, benchStyles];

  /** Draws an algorithm's result in the picture, where there is one. */
  @property({ attribute: false }) send: ((id: string) => void) | undefined;
  /** Where the Lab is narrow, the shape and the algorithms fold away. */
  @state() private setupOpen = false;
  private revealedTab: HTMLElement | undefined;

  constructor() {
    super();
    new WorksheetOpener(this);
  }

  /** Where the tabs scroll, the current one is kept in view. */
  private revealTab(): void {
    const tab = this.renderRoot.querySelector<HTMLElement>('nav [aria-current=true]');
    if (!tab?.parentElement || tab === this.revealedTab) return;
    this.revealedTab = tab;
    tab.parentElement.scrollLeft = tab.offsetLeft - (tab.parentElement.clientWidth - tab.offsetWidth) / 2;
  }

  protected override updated(): void {
    this.revealTab();
    if (this.lab.state.peek().section !== 'topics') return;
    import('./topics/topic-region.js').catch((error: unknown) => (this.lab.refusal.value = messageOf(error)));
  }

  private savePng(): void {
    try {
      saveComparisonImage(this.lab);
    } catch (error) {
      this.lab.refusal.value = messageOf(error);
    }
  }

  private scrollToTop(selector: string): void {
    for (const part of this.renderRoot.querySelectorAll(selector)) part.scrollTop = 0;
  }

  private show(section: LabState['section']): void {
    const isAnotherCase = (section === 'topics') !== (this.lab.state.peek().section === 'topics');
    this.lab.change({
      section,
      near: undefined,
      ...(isAnotherCase && { row: undefined, solved: 0, problem: undefined }),
    });
    this.scrollToTop('.body, .content');
  }

  private toggleSetup(): void {
    this.setupOpen = !this.setupOpen;
    this.scrollToTop('.body');
  }

  private content(): unknown {
    const { lab } = this;
    const { section, only, aliasing, displays, tabs, text } = lab.state.value;
    const keep = ({ detail }: CustomEvent<string>): void => lab.change({ [section]: detail });
    switch (section) {
      case 'practice':
        return html`<jaggies-lab-practice .lab=${lab}></jaggies-lab-practice>`;
      case 'derivation':
        return html`<jaggies-lab-pages .lab=${lab}></jaggies-lab-pages>`;
      case 'topics':
        return html`<jaggies-lab-topic
          .lab=${lab}
          .withSetup=${tabs === 'on' && (this.setupOpen || text !== 'large')}
        ></jaggies-lab-topic>`;
      case 'aliasing':
        return html`<jaggies-aliasing-demos
          class="demos"
          .state=${aliasing}
          @state-change=${keep}
        ></jaggies-aliasing-demos>`;
      case 'displays':
        return html`<jaggies-display-demos
          class="demos"
          .state=${displays}
          @state-change=${keep}
        ></jaggies-display-demos>`;
      case 'algorithms': {
        const parts = [
          only === 'steps'
            ? nothing
            : html`<jaggies-lab-compare .lab=${lab} .send=${this.send}></jaggies-lab-compare>`,
          only === 'compare' ? nothing : html`<jaggies-lab-steps .lab=${lab}></jaggies-lab-steps>`,
        ];
        // A projector has room for one part at a time, and a lecture follows the steps.
        if (text === 'large') parts.reverse();
        return [
          ...parts,
          only === 'all' ? html`<jaggies-lab-differences .lab=${lab}></jaggies-lab-differences>` : nothing,
        ];
      }
    }
  }

  private problems(): unknown {
    const { linkProblems, refusal } = this.lab;
    if (linkProblems.value.length === 0 && !refusal.value) return nothing;
    const dismiss = (): void => {
      linkProblems.value = [];
      refusal.value = '';
    };
    return html`<div class="problems error">
      <div role="alert">
        ${linkProblems.value.length > 0 ? html`<b>Part of this link is wrong, so a default stands in for it.</b>` : nothing}
        ${[...linkProblems.value, refusal.value].map((problem) => html`<p>${problem}</p>`)}
      </div>
      ${iconButton('Dismiss', X, dismiss)}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { lab, setupOpen } = this;
    const { section, text, only, tabs } = lab.state.value;
    const hasSetup = tabs === 'on' && ['algorithms', 'practice', 'derivation'].includes(section);
    const fills = section !== 'algorithms' || only !== 'all';
    return html`<div class="bench ${text} ${setupOpen ? 'setup-open' : ''}">
      <div class="bar" ?hidden=${tabs === 'off'}>
        <nav aria-label="Topics">
          ${SECTIONS.map(
            (id) =>
              html`<button class="quiet" aria-current=${id === section} @click=${() => this.show(id)}>
                ${TITLES[id]}
              </button>`,
          )}
        </nav>
        <div class="actions">
          <button
            class="quiet compact setup-toggle"
            ?hidden=${!hasSetup && !(section === 'topics' && text === 'large')}
            aria-expanded=${setupOpen}
            @click=${() => this.toggleSetup()}
          >
            ${icon(SlidersHorizontal)}Set up
          </button>
          <slot></slot>
          <button
            class="quiet compact"
            ?hidden=${section !== 'algorithms'}
            title="Save the comparison as a labelled picture"
            @click=${this.savePng}
          >
            ${icon(ImageDown)}<span class="word">Save as PNG</span>
          </button>
          <button
            class="quiet compact"
            title="For a projector"
            aria-pressed=${text === 'large'}
            @click=${() => lab.change({ text: text === 'large' ? 'normal' : 'large' })}
          >
            ${icon(ALargeSmall)}<span class="word">Large text</span>
          </button>
        </div>
      </div>
      ${this.problems()}
      <div class="body">
        ${hasSetup ? html`<jaggies-lab-setup .lab=${lab}></jaggies-lab-setup>` : nothing}
        <div class="content ${fills ? 'fills' : ''}">${this.content()}</div>
      </div>
    </div>`;
  }
}
