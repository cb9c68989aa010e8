import type { PartnerLook } from '../../content/look/partner.ts';
import type { Drawing } from '../../content/look/puppet.ts';
import type { Hit } from '../../core/definitions/attack.ts';
import type { Move } from '../../core/definitions/move.ts';
import { at } from '../../util/lists.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { PuppetView } from '../puppet/drawing/puppet-view.ts';
import { smearOf } from '../puppet/drawing/smear.ts';
import { Animator } from '../puppet/posing/animator.ts';
import { Pose } from '../puppet/posing/pose.ts';
import type { RendererKind } from '../renderers/renderer.ts';

/** What all the partners of one kind share: a puppet's animations and its painted parts. */
export class PartnerFigure {
  readonly animator: Animator;
  readonly puppetView: PuppetView;
  /** In centimetres. */
  readonly height: number;
  readonly width: number;
  /** The colour of the light in which it comes and goes. */
  readonly glow: string;
  private readonly smears = new Map<Hit, Drawing | undefined>();

  constructor({ puppets, physique }: PartnerLook, form: number, palette: number, kind: RendererKind) {
    const puppet = at(puppets, form);
    this.animator = new Animator(puppet, physique);
    this.puppetView = new PuppetView(puppet, palette, kind);
    this.height = puppet.skeleton.height * puppet.size;
    this.width = puppet.skeleton.width * puppet.size;
    this.glow = at(puppet.palettes, palette % puppet.palettes.length).get('glow') ?? '#ffffff';
  }

  smearOf(move: Move, hit: Hit): Drawing | undefined {
    const { animator, smears } = this;
    if (!smears.has(hit)) smears.set(hit, smearOf(animator.puppet, animator.moveAnimation(move), hit));
    return smears.get(hit);
  }

  /** Its parts, or those frames of its sheet that it can show. */
  *bakeParts(): BakeQueue {
    const { puppet } = this.animator;
    yield* this.puppetView.bakeTextures();
    if (!puppet.isSheet) return;
    const keys = [...puppet.animations.values()].flatMap((animation) => animation.keys);
    for (const frame of new Set([puppet.restFrame, ...keys.flatMap(({ shown }) => shown.get(0) ?? [])])) {
      const pose = Pose.rest(puppet);
      pose.shown[0] = frame;
      for (const queue of this.puppetView.bakePose(pose)) yield* queue;
    }
  }

  *bakeMoves(moves: readonly Move[]): BakeQueue {
    for (const move of moves.filter(({ index }) => this.animator.puppet.moves[index])) {
      this.animator.moveAnimation(move);
      yield;
      for (const hit of move.hits) {
        const smear = this.smearOf(move, hit);
        yield smear && this.puppetView.smearTexture(smear).texture;
      }
    }
  }
}
