// Runs in the page before the game. Replaces requestAnimationFrame and the Gamepad API, so that a test controls both.
(() => {
  const waiting = new Map();
  const pads = Array(8).fill(null);
  const rumbles = [];
  let handle = 0;
  let now = 0;

  window.requestAnimationFrame = (callback) => {
    waiting.set(++handle, callback);
    return handle;
  };
  window.cancelAnimationFrame = (id) => waiting.delete(id);

  // As in Chrome, each call returns a copy of the pads' state.
  navigator.getGamepads = () =>
    pads.map(
      (pad, index) =>
        pad && {
          ...pad,
          index,
          connected: true,
          axes: [...pad.axes],
          buttons: Array.from({ length: 17 }, (_, at) => ({
            pressed: pad.held.includes(at),
            value: Number(pad.held.includes(at)),
          })),
          vibrationActuator: { playEffect: async (_, effect) => rumbles.push({ index, ...effect }) },
        },
    );

  window.fakeDevices = {
    pads,
    rumbles,
    /** Runs one frame of a 60 Hz display that has missed `ticks - 1` frames. */
    async frame(ticks) {
      now += (ticks * 1000) / 60;
      const callbacks = [...waiting.values()];
      waiting.clear();
      for (const callback of callbacks) callback(now);
      // Lets the screens redraw, as they would between frames.
      await new Promise((done) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = done;
        port2.postMessage(0);
      });
    },
  };
})();
