import { expect, test } from 'vitest';
import { chooseRenderer } from './renderer-choice.ts';

const SWIFTSHADER = 'ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero)), SwiftShader driver)';
const GPU = 'ANGLE (Intel, Mesa Intel(R) UHD Graphics 620, OpenGL 4.6)';

test.each([
  ['auto', GPU, 'webgl'],
  ['auto', SWIFTSHADER, 'canvas'],
  ['auto', 'llvmpipe (LLVM 15.0.6, 256 bits)', 'canvas'],
  ['auto', 'ANGLE (Microsoft, Microsoft Basic Render Driver Direct3D11)', 'canvas'],
  ['auto', undefined, 'canvas'],
  ['webgl', SWIFTSHADER, 'webgl'],
  ['webgl', undefined, 'canvas'],
  ['canvas', GPU, 'canvas'],
])('%s with %s gives %s', (choice, driver, kind) => {
  expect(chooseRenderer(choice, () => driver)).toBe(kind);
});
