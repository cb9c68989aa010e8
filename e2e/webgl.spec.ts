import { expect, test } from './driving/test.ts';
import { drawWebglOnDemand } from './driving/webgl.ts';

const [WIDTH, HEIGHT] = [480, 270];
test.use({ viewport: { width: WIDTH, height: HEIGHT }, allowWebgl: true });

/** While the fighters are near each other the camera shows 338 cm of height, with the floor 88.5% of the way down. */
const PIXELS_PER_CM = HEIGHT / 338;
const FLOOR = HEIGHT * 0.885;
const HEALTH_BAR_ROW = 18;

const isWall = ([red, green, blue]) => red > 55 && red < green && green < blue && blue - red > 30 && blue - red < 70;
const isCentreLine = ([red, green, blue]) => red > green + 30 && red > blue + 20;
const isHealth = ([red, green, blue]) => green > 180 && green > red + 30 && green > blue + 60;

/** Draws a frame, and returns a function that gives the colours in a rectangle of it. */
async function capture(page) {
  const base64 = await page.evaluate(async () => {
    const canvas = document.querySelector('#arena canvas');
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    // WebGL discards its picture once it is shown, so it is copied in the task that draws it.
    const drawn = window.drawFrame();
    context.drawImage(canvas, 0, 0);
    await drawn;
    const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
    return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
  });
  const rgba = Buffer.from(base64, 'base64');
  expect(rgba.length).toBe(WIDTH * HEIGHT * 4);
  return (left, top, width, height) =>
    Array.from({ length: width * height }, (_, index) => {
      const offset = ((Math.round(top) + Math.floor(index / width)) * WIDTH + Math.round(left) + (index % width)) * 4;
      return [...rgba.subarray(offset, offset + 3)];
    });
}

const shareOf = (colours, matches) => colours.filter(matches).length / colours.length;

/** Checks the stage and the fighters against the probe. Returns each health bar's length in pixels. */
async function checkPicture(game) {
  const pixels = await capture(game.page);
  const [one, two] = (await game.fight()).fighters;
  const columnOf = (x) => WIDTH / 2 + (x - (one.x + two.x) / 2) * PIXELS_PER_CM;
  /** The share of a patch at waist height in which the stage's wall shows. */
  const wallAt = (x) => shareOf(pixels(columnOf(x) - 10, FLOOR - 125 * PIXELS_PER_CM, 20, 30), isWall);

  for (const [{ id, x }, behind] of [
    [one, -100],
    [two, 100],
  ]) {
    expect.soft(wallAt(x), `${id} hides the wall`).toBeLessThan(0.25);
    expect.soft(wallAt(x + behind), `the wall shows behind ${id}`).toBeGreaterThan(0.75);
  }
  const centreLine = pixels(columnOf(0) - 2, FLOOR - 230 * PIXELS_PER_CM, 4, 10);
  expect.soft(shareOf(centreLine, isCentreLine), "the stage's red line is at x = 0").toBeGreaterThan(0.2);
  return [0, WIDTH / 2].map((left) => pixels(left, HEALTH_BAR_ROW, WIDTH / 2, 1).filter(isHealth).length);
}

test('WebGL draws the stage, the fighters and the HUD, and shows a hit', async ({ game, page }) => {
  await drawWebglOnDemand(page);
  await game.openFight('p1=kaiya&p2=bollard&stage=training&renderer=webgl');
  // A canvas that already has a 2D context returns null here.
  const hasWebgl = (canvas) =>
    canvas.getContext('webgl2')?.getParameter(WebGL2RenderingContext.CURRENT_PROGRAM) != null;
  expect(await page.locator('#arena canvas').evaluate(hasWebgl), 'the renderer is WebGL').toBe(true);

  // The "Fight" banner has to leave first.
  await game.ticks(60);
  const fullHealth = (await game.fight()).fighters[1].health;
  const fullBars = await checkPicture(game);
  for (const length of fullBars) expect(length, 'a full health bar').toBeGreaterThan(WIDTH / 3);

  await page.keyboard.down('KeyD');
  await game.ticks(40);
  await page.keyboard.up('KeyD');
  await game.press('KeyH');
  // Both fighters and the camera come to rest.
  await game.ticks(80);
  const { health } = (await game.fight()).fighters[1];
  const expectedLoss = fullBars[1] * (1 - health / fullHealth);
  expect(expectedLoss, 'the attack lands').toBeGreaterThan(8);
  const bars = await checkPicture(game);
  expect(bars[0], "player 1's health bar").toBe(fullBars[0]);
  expect(Math.abs(fullBars[1] - bars[1] - expectedLoss), "the error in player 2's health bar").toBeLessThan(4);
});
