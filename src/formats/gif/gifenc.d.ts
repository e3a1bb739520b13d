/** The part of gifenc that we use. It ships no types. */
declare module 'gifenc' {
  interface FrameOptions {
    palette?: number[][];
    colorDepth: number;
    transparent: boolean;
    transparentIndex: number;
    delay: number;
    dispose: number;
    repeat: number;
  }

  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array;
    bytesView(): Uint8Array;
  };
}
