import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { EntitySprite } from '../../content/look/entity-sprite.ts';
import { frameAt } from '../../content/look/frame-list.ts';
import { inPalette } from '../../content/look/palettes.ts';
import type { PartnerLook } from '../../content/look/partner.ts';
import { recoloringOf } from '../../content/look/recoloring.ts';
import type { Move } from '../../core/definitions/move.ts';
import { CM } from '../../core/units.ts';
import { appearanceOf, placementOf } from '../../render/entities/appearance.ts';
import { greatestDensity } from '../../render/entities/entity-art.ts';
import { createContext2D } from '../../render/paint/canvas.ts';
import { smearOf } from '../../render/puppet/drawing/smear.ts';
import { Animator } from '../../render/puppet/posing/animator.ts';
import { placementAt } from '../../render/puppet/posing/move-animation.ts';
import type { Pose } from '../../render/puppet/posing/pose.ts';
import { SheetSvgPainter } from '../../render/sprites/sheet-svg-painter.ts';
import { at } from '../../util/lists.ts';
import type { Scene } from './scene.ts';
import type { EntitySnapshot, ParticleSnapshot } from './simulate-move.ts';

const EMPTY_BOUNDS = { left: 0, top: 0, right: 0, bottom: 0 };
const SMEAR_FRAMES = 3;

/** Safe as markup: the painter copies nothing that an author typed. */
function Markup({ svg }: { svg: string }): VNode {
  return <g dangerouslySetInnerHTML={{ __html: svg }} />;
}

/** The fighter, with its attack's smear and the victim of its throw. */
export function FighterFigure({
  scene,
  frame,
  pose,
  palette,
}: {
  scene: Scene;
  frame: number;
  pose: Pose;
  palette: number;
}): VNode {
  const { puppet, move, animator, target } = scene;
  const painter = useMemo(() => new SheetSvgPainter('stage'), [puppet]);
  const grab = target.kind === 'throw' ? move?.grab : undefined;
  const hit = grab ? undefined : move?.hits.findLast(({ from }) => from <= frame && frame < from + SMEAR_FRAMES);
  const smear = useMemo(() => move && hit && smearOf(puppet, animator.moveAnimation(move), hit), [animator, hit]);
  const smearSvg = smear ? painter.drawing(smear, at(puppet.palettes, palette % puppet.palettes.length)) : '';
  const place = grab && frame <= grab.slam ? placementAt(grab, frame) : undefined;
  const victim =
    grab && place
      ? painter.puppet(puppet, palette + 1, animator.victimPose(grab, frame, puppet.animations.get(scene.animation)))
      : '';
  const figure = painter.puppet(puppet, palette, pose);
  return (
    <g class="figure">
      <Markup svg={painter.document(EMPTY_BOUNDS, '')} />
      <g transform={`translate(${(place?.x ?? 0) / CM} ${-(place?.y ?? 0) / CM}) scale(-1 1)`}>
        <Markup svg={victim} />
      </g>
      <Markup svg={smearSvg + figure} />
    </g>
  );
}

/** Those of a move's particles that are behind the fighter, or else the rest. */
export function ParticleFigures({
  particles,
  palette,
  behind,
}: {
  particles: readonly ParticleSnapshot[];
  palette: number;
  behind: boolean;
}): VNode {
  const painter = new SheetSvgPainter('particle');
  const frames = particles
    .filter(({ particle }) => particle.isBehind === behind)
    .map(({ particle, age, x, y }) => {
      const frame = painter.frame(frameAt(particle, age), recoloringOf(particle, palette));
      return `<g class="figure" transform="translate(${x} ${-y})">${frame}</g>`;
    });
  return <Markup svg={frames.join('')} />;
}

interface EntityProps {
  readonly loaded: LoadedCharacter;
  readonly entitySnapshot: EntitySnapshot;
  readonly palette: number;
  /** A partner's move, of which the snapshot's `age` is the frame. */
  readonly move?: Move | undefined;
}

function PartnerFigure({ partner, entitySnapshot, move, palette }: EntityProps & { partner: PartnerLook }): VNode {
  const { kind, age, x, y } = entitySnapshot;
  const animator = useMemo(() => new Animator(at(partner.puppets, 0), partner.physique), [partner]);
  const painter = useMemo(() => new SheetSvgPainter(`partner${kind}-`), [partner]);
  const pose = move
    ? animator.moveAnimation(move).poseAt(age)
    : animator.play('idle', animator.progressAfter('idle', age, 0));
  const figure = painter.puppet(animator.puppet, palette, pose);
  return (
    <g class="figure" transform={`translate(${x} ${-y})`}>
      <Markup svg={painter.document(EMPTY_BOUNDS, '') + figure} />
    </g>
  );
}

function SpriteFigure({ loaded, entitySnapshot, sprite, palette }: EntityProps & { sprite: EntitySprite }): VNode {
  const { kind, age, x, y, heading } = entitySnapshot;
  const painter = useMemo(() => new SheetSvgPainter(`sprite${kind}-`), [sprite]);
  const figure = placementOf(at(loaded.character.entities, kind), loaded.entityLooks[kind] ?? {}, sprite);
  const svg = painter.frame(frameAt(sprite, Math.max(0, age - 1)), recoloringOf(sprite, palette));
  const turn = (figure.aims ? heading : 0) + (figure.spin * age * 180) / Math.PI;
  return (
    <g class="figure" transform={`translate(${x + figure.x} ${figure.y - y}) rotate(${turn}) scale(${figure.scaleX})`}>
      <Markup svg={svg} />
    </g>
  );
}

export function EntityFigure(props: EntityProps): VNode {
  const { partners, sprites } = props.loaded.look;
  const [partner, sprite] = [partners[props.entitySnapshot.kind], sprites[props.entitySnapshot.kind]];
  if (partner) return <PartnerFigure {...props} partner={partner} />;
  return sprite ? <SpriteFigure {...props} sprite={sprite} /> : <StyleFigure {...props} />;
}

function StyleFigure({ loaded, entitySnapshot, palette }: EntityProps): VNode {
  const { kind, age, x, y, heading } = entitySnapshot;
  const figure = useMemo(
    () =>
      appearanceOf(
        at(loaded.character.entities, kind),
        inPalette(loaded.entityLooks[kind] ?? {}, loaded.look, palette),
      ),
    [loaded, kind, palette],
  );
  const { style, color } = figure;
  const [left, top, width, height] = style.bounds;
  const pictures = useMemo(() => new Map<number, string>(), [figure]);
  const phase = (Math.floor(age / 3) % style.frames) / style.frames;
  if (!pictures.has(phase)) {
    const density = Math.min(2, greatestDensity(style));
    const pen = createContext2D(width * density, height * density, { willReadFrequently: true });
    pen.setTransform(density, 0, 0, density, -left * density, -top * density);
    style.paint(pen, color, phase);
    pictures.set(phase, pen.canvas.toDataURL());
  }
  const turn = (figure.aims ? heading : 0) + (figure.spin * age * 180) / Math.PI;
  return (
    <image
      class="figure"
      href={pictures.get(phase)}
      {...{ x: left, y: top, width, height }}
      transform={`translate(${x + figure.x} ${figure.y - y}) rotate(${turn}) scale(${figure.scaleX} ${figure.scaleY})`}
    />
  );
}
