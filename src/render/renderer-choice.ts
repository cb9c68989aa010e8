export type RendererKind = 'canvas' | 'webgl';
export type RendererChoice = 'auto' | RendererKind;

const SOFTWARE = /swiftshader|llvmpipe|softpipe|lavapipe|software|basic render/i;

/** `driver` is WebGL's renderer string, or undefined when there is no WebGL. Software WebGL is ten times slower than canvas. */
export function chooseRenderer(choice: RendererChoice, driver: () => string | undefined): RendererKind {
  if (choice === 'canvas') return 'canvas';
  const name = driver();
  return name === undefined || (choice === 'auto' && SOFTWARE.test(name)) ? 'canvas' : 'webgl';
}

export function webglDriver(): string | undefined {
  const gl =
    document.createElement('canvas').getContext('webgl2') ?? document.createElement('canvas').getContext('webgl');
  if (!gl) return undefined;
  const name = String(
    gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  );
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}
