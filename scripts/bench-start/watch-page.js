// Runs in the page before the game, and notes when things first happen, in milliseconds since the visit began.
(() => {
  /** @type {import('./visits.ts').Timeline} */
  const timeline = { screens: {}, tasks: [] };
  window.startTimeline = timeline;
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) timeline.tasks.push({ startTime, duration });
  }).observe({ type: 'longtask' });
  new MutationObserver(() => {
    for (const screen of document.querySelectorAll('[data-screen]'))
      timeline.screens[screen.getAttribute('data-screen') ?? ''] ??= performance.now();
  }).observe(document, { childList: true, subtree: true });
  const request = window.requestAnimationFrame.bind(window);
  // Looked at after the game's own frame, so that the tick has been drawn too.
  window.requestAnimationFrame = (callback) =>
    request((now) => {
      callback(now);
      const fight = timeline.firstTick === undefined ? window.phasebreak?.fight() : undefined;
      if (fight?.mode && fight.tick > 0) timeline.firstTick = performance.now();
    });
})();
