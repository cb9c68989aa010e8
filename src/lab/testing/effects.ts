import { jab } from './spar.ts';

export const having = (...effects) => ({ effects: effects.map((effect) => ({ name: 'It', ...effect })) });
export const jabbing = (inputs = '5L', more = {}) => ({ moves: { jab: { ...jab, damage: 100, ...more } }, inputs });
