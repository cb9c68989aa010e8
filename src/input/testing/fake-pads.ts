/** The id that each browser gives a pad. */
export const IDS = {
  chrome: (vendor, product, name) => `${name} (Vendor: ${vendor} Product: ${product})`,
  firefox: (vendor, product, name) => `${vendor}-${product}-${name}`,
  safari: (vendor, product, name) => `${vendor.replace(/^0+/, '')}-${product.replace(/^0+/, '')}-${name}`,
};

/** A stick of eight bits has no exact centre. */
export const CENTRE = 1 / 255;
const HAT_AT_REST = 9 / 7;

/** The axes at rest, by how a system reports the hat. */
export const AXES = {
  oneAxisHat: [CENTRE, CENTRE, CENTRE, 0, 0, CENTRE, 0, 0, 0, HAT_AT_REST],
  hatOn4And5: [0, 0, 0, 0, 0, 0],
  /** Axes 2 and 5 are triggers. */
  hatOn6And7: [0, 0, -1, 0, 0, -1, 0, 0],
  noHat: [CENTRE, CENTRE, CENTRE, CENTRE],
};

/** A hat's positions as x and y, clockwise from up. */
export const HAT_POSITIONS = [
  [0, -1],
  [1, -1],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
];

/**
 * A pad as a browser reports it. It appears only once a button has been pressed. Chrome also reports an axis as 0 until
 * it has been within 0.1 of 0, apart from a hat, whose first value is 0.
 */
export class FakePad {
  held = new Set();
  hasAppeared = false;

  constructor({ browser = 'chrome', usb = '1234:5678', name = 'USB Gamepad', buttons = 13, axes, mapping = '' }) {
    Object.assign(this, { browser, buttons, mapping, axes: [...axes] });
    this.id = IDS[browser](...usb.split(':'), name);
    this.replug();
  }

  replug() {
    this.isShown = this.axes.map((value, axis) => this.browser !== 'chrome' || axis === 9 || Math.abs(value) < 0.1);
  }

  setAxis(axis, value) {
    this.axes[axis] = value;
    this.isShown[axis] ||= Math.abs(value) < 0.1;
  }

  setHat(x, y) {
    const position = HAT_POSITIONS.findIndex((each) => each[0] === x && each[1] === y);
    if (this.axes.length === 10) this.axes[9] = position < 0 ? HAT_AT_REST : -1 + (2 * position) / 7;
    else this.axes.splice(-2, 2, x, y);
  }

  /** What `navigator.getGamepads` has in this pad's slot. */
  snapshot(index) {
    this.hasAppeared ||= this.held.size > 0;
    if (!this.hasAppeared) return null;
    return {
      id: this.id,
      index,
      connected: true,
      mapping: this.mapping,
      axes: this.axes.map((value, axis) => (this.isShown[axis] ? value : 0)),
      buttons: Array.from({ length: this.buttons }, (_, at) => ({
        pressed: this.held.has(at),
        value: +this.held.has(at),
      })),
    };
  }
}
