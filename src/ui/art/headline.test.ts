import { expect, test } from 'vitest';
import { lettersIn } from './headline.tsx';

test('wide letters take more of a headline', () => {
  expect(['Sprat', 'Harrow wins', '功夫'].map(lettersIn)).toEqual([5, 12, 4]);
});
