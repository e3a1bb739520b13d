import { batch, computed, signal } from '@preact/signals-core';
import { union, type Point } from '../../pixels/rect.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { findAlgorithm } from '../../raster/catalogue.js';
import { algorithmKindOf, checkShape, type Shape } from '../../raster/curve/curve.js';
import { rasterize, type Pixel } from '../../raster/results.js';
import { viewOf } from '../grid/grid-view.js';
import { handlesOf } from '../grid/handles.js';
import { boxAround, idealOf } from '../grid/ideal.js';
import { readLabQuery } from './lab-link.js';
import { checkWorkload, SAMPLE_STATE, withShape, type LabState } from './lab-state.js';
import { coverageMap, differingPixels, pixelKey } from '../comparison/measures.js';
import { Walk } from '../steps/walk.js';

function remembered<T>(make: (id: string) => T): (id: string) => T {
  const made = new Map<string, T>();
  return (id) => {
    if (!made.has(id)) made.set(id, make(id));
    return made.get(id) as T;
  };
}

/** One Lab: its state, and what follows from it. Nothing is rasterized before it is asked for, or twice. */
export class LabModel {
  readonly state = signal(SAMPLE_STATE);
  /** What was wrong with the link that was opened. */
  readonly linkProblems = signal<readonly string[]>([]);
  /** Why the last change was refused. */
  readonly refusal = signal('');
  /** The pixel under the pointer, which all the panes describe. */
  readonly hover = signal<Point | undefined>(undefined);

  readonly shape = computed(() => this.state.value.shape);
  readonly options = computed(() => this.state.value.options);
  private readonly ids = computed(() => this.state.value.algorithms);
  readonly algorithms = computed(() =>
    this.ids.value.map((id) => findAlgorithm(algorithmKindOf(this.shape.value), id)),
  );
  readonly traced = computed(() => this.chosen(this.state.value.traced));
  readonly against = computed(() => this.chosen(this.state.value.against));
  readonly ideal = computed(() => idealOf(this.shape.value));
  readonly handles = computed(() => handlesOf(this.shape.value));
  readonly walk = computed(() => this.walkOf(this.traced.value.id));

  readonly wholeView = computed(() => {
    const { box } = this.ideal.value;
    const reach = Math.floor(Number(this.options.value.width ?? 1) * Math.SQRT1_2);
    const inked = {
      x: box.x - reach,
      y: box.y - reach,
      width: box.width + 2 * reach,
      height: box.height + 2 * reach,
    };
    const handles = this.handles.value.map(({ at }) => at);
    return viewOf(handles.length > 0 ? union(inked, boxAround(handles)) : inked);
  });

  private readonly results = computed(() => {
    const [shape, options] = [this.shape.value, this.options.value];
    const pixels = remembered((id) => rasterize(shape, id, options));
    return {
      pixels,
      walk: remembered((id) => new Walk(shape, id, options)),
      ink: remembered((id) => pixels(id).reduce((sum, { coverage }) => sum + Math.round(coverage * 255), 0)),
      coverage: remembered((id) => coverageMap(pixels(id))),
      differing: remembered((first) => remembered((id) => differingPixels(pixels(first), pixels(id)))),
    };
  });

  private chosen(id: string | undefined): Algorithm {
    return this.algorithms.value.find((algorithm) => algorithm.id === id) ?? this.algorithms.value[0];
  }

  pixels(id: string): readonly Pixel[] {
    return this.results.value.pixels(id);
  }

  coverageAt(id: string, { x, y }: Point): number {
    return this.results.value.coverage(id).get(pixelKey(x, y)) ?? 0;
  }

  differing(id: string, other = this.against.value.id): readonly Point[] {
    return this.results.value.differing(other)(id);
  }

  /** Whether two algorithms give the same pixels. */
  agree(id: string, other: string): boolean {
    const { ink } = this.results.value;
    return ink(id) === ink(other) && this.differing(id, other).length === 0;
  }

  walkOf(id: string): Walk {
    return this.results.value.walk(id);
  }

  open(query: string): void {
    const { state, problems } = readLabQuery(query);
    batch(() => {
      this.state.value = state;
      this.linkProblems.value = problems;
      this.refusal.value = '';
    });
  }

  /** A change to what the Lab cannot draw leaves the state as it is, and says why in `refusal`. */
  change(changes: Partial<LabState>): void {
    const before = this.state.peek();
    const after = { ...before, ...changes };
    try {
      if (after.shape !== before.shape || after.options !== before.options) {
        checkShape(after.shape);
        checkWorkload(after.shape, after.options);
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.refusal.value = `${error.message}.`;
      return;
    }
    batch(() => {
      this.state.value = after;
      this.refusal.value = '';
      if (after.shape !== before.shape) this.linkProblems.value = [];
    });
  }

  setShape(shape: Shape, changes: Partial<LabState> = {}): void {
    this.change({ ...withShape(this.state.peek(), shape), ...changes });
  }

  /** Shows the steps of an algorithm, which joins the chosen ones if it is not among them. */
  trace(id: string, options = this.state.peek().options): void {
    const { algorithms } = this.state.peek();
    this.change({
      options,
      algorithms: algorithms.includes(id) ? algorithms : [...algorithms, id],
      traced: id,
      row: undefined,
      solved: 0,
    });
  }
}
