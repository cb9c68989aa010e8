const SIDE = 256;
/** Full-canvas draws in the first and in the largest batch. Batches grow only while they are quick. */
const FIRST_BATCH = 4;
const LARGEST_BATCH = 1024;
/** A batch this long outweighs the round trip to the GPU, and the coarseness of the clock. */
const ENOUGH_MILLISECONDS = 12;

const VERTEX = 'attribute vec2 p;varying vec2 v;void main(){v=p;gl_Position=vec4(p,0,1);}';
const FRAGMENT =
  'precision mediump float;varying vec2 v;uniform sampler2D t;void main(){gl_FragColor=texture2D(t,v*.4+.5);}';

/** Sets up what a sprite needs: a filtered, translucent texture that is blended over the whole canvas. */
function prepare(gl: WebGLRenderingContext): boolean {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return false;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  const pixels = new Uint8Array(SIDE * SIDE * 4).fill(128);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, SIDE, SIDE, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  return gl.getProgramParameter(program, gl.LINK_STATUS) === true;
}

function timeBatch(gl: WebGLRenderingContext, draws: number): number {
  const start = performance.now();
  for (let draw = 0; draw < draws; draw++) gl.drawArrays(gl.TRIANGLES, 0, 3);
  // Reading a pixel waits for the drawing to finish.
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  return performance.now() - start;
}

function bestRateOf(gl: WebGLRenderingContext): number {
  // The first draw compiles the shaders.
  timeBatch(gl, 1);
  let [best, longBatches] = [0, 0];
  // A second long batch is allowed, since the first may only have been kept waiting by the page's own drawing.
  for (let draws = FIRST_BATCH; draws <= LARGEST_BATCH && longBatches < 2; draws *= 2) {
    const milliseconds = Math.max(1, timeBatch(gl, draws));
    best = Math.max(best, (draws * SIDE * SIDE) / milliseconds / 1000);
    longBatches = milliseconds > ENOUGH_MILLISECONDS ? longBatches + 1 : 0;
  }
  return gl.isContextLost() ? 0 : best;
}

/** Millions of sprite pixels that WebGL draws in a second. Undefined if this canvas gives no WebGL. */
export function measureFillRate(canvas: OffscreenCanvas | HTMLCanvasElement): number | undefined {
  canvas.width = canvas.height = SIDE;
  const gl = (canvas as HTMLCanvasElement).getContext('webgl', { antialias: false, depth: false });
  if (!gl) return undefined;
  const rate = prepare(gl) ? bestRateOf(gl) : 0;
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return rate;
}
