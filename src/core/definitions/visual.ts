// What a script can ask the picture to show. A visual reaches the view in an event, so it never changes a result.

/** Which way speed lines stream: out from the middle, backwards past the body, or down past one that rises. */
export const LINES = ['none', 'out', 'back', 'down'] as const;
export type Lines = (typeof LINES)[number];

interface Timed {
  /** Both count real ticks, which go on through hitstop and freezes. */
  readonly after: number;
  readonly ticks: number;
}

/** The ticks that it takes to come, and to go once its time is up. 0 is a cut. */
interface Eased {
  readonly ease: number;
  readonly easeBack: number;
}

/** `strength` is from 0 to 1, and lengths are centimetres. */
export type Visual = Timed &
  (
    | (Eased & {
        readonly kind: 'camera';
        /** 1 is the ordinary view at close range. */
        readonly zoom: number;
        /** The zoom that it has drifted to by its end. */
        readonly toZoom: number;
        /** Whether it looks between the fighters, and not at the event's body. */
        readonly showsBoth: boolean;
        readonly x: number;
        readonly y: number;
        readonly bars: boolean;
      })
    | { readonly kind: 'shake'; readonly distance: number }
    | { readonly kind: 'flash' | 'tint'; readonly color: string; readonly strength: number }
    | (Eased & { readonly kind: 'darken'; readonly color: string; readonly strength: number; readonly lines: Lines })
    | { readonly kind: 'afterimages'; readonly color: string; readonly count: number }
    | { readonly kind: 'wheel'; readonly color: string }
    | { readonly kind: 'callout'; readonly color: string; readonly text: string }
  );
