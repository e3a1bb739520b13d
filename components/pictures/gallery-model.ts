import { computed, signal } from '@preact/signals-core';
import { DamagedPicture, type PictureShelf, type PictureSummary } from '../../src/editor/core/shelf.js';
import type { ImageDataLike } from '../../src/pixels/frame-buffer.js';

const PAGE = 24;

const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** What the gallery shows. Only the cards in view of a scroll or two exist, and only those get thumbnails. */
export class GalleryModel {
  /** Undefined until it has been read. */
  readonly pictures = signal<readonly PictureSummary[] | undefined>(undefined);
  readonly view = signal({ bin: false, search: '', count: PAGE });
  readonly images = signal<ReadonlyMap<string, ImageDataLike | undefined>>(new Map());
  readonly binned = computed(() => this.pictures.value?.filter(({ binned }) => binned) ?? []);
  readonly matches = computed(() => {
    const { bin, search } = this.view.value;
    const words = folded(search).split(/\s+/);
    return (this.pictures.value ?? [])
      .filter(({ binned, name }) => binned === bin && words.every((word) => folded(name).includes(word)))
      .map((picture) =>
        this.damaged.value.has(picture.id) ? { ...picture, fault: 'damaged' as const } : picture,
      );
  });
  readonly shown = computed(() => this.matches.value.slice(0, this.view.value.count));
  /** Those whose pixels turned out to be unreadable. */
  private readonly damaged = signal<ReadonlySet<string>>(new Set());
  private drawing = false;

  constructor(private readonly shelf: PictureShelf) {}

  async refresh(): Promise<void> {
    this.pictures.value = await (await this.shelf.gallery()).list();
  }

  look(at: { bin?: boolean; search?: string }): void {
    this.view.value = { ...this.view.value, ...at, count: PAGE };
  }

  showMore(): void {
    const view = this.view.value;
    if (view.count < this.matches.value.length) this.view.value = { ...view, count: view.count + PAGE };
  }

  noteFailure(id: string, error: unknown): void {
    if (error instanceof DamagedPicture) this.damaged.value = new Set([...this.damaged.value, id]);
  }

  /** One at a time, for as long as `wanted`. */
  async drawThumbnails(wanted: () => boolean): Promise<void> {
    if (this.drawing) return;
    this.drawing = true;
    const gallery = await this.shelf.gallery().catch(() => undefined);
    while (gallery && wanted()) {
      const next = this.shown.value.find(({ id, fault }) => !fault && !this.images.value.has(id));
      if (!next) break;
      const image = await gallery.thumbnail(next.id).catch((error) => void this.noteFailure(next.id, error));
      this.images.value = new Map(this.images.value).set(next.id, image);
    }
    this.drawing = false;
  }
}
