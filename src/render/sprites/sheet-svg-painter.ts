import { cutOut } from '../../content/look/cut-out.ts';
import { PLAIN, regionOf } from '../../content/look/frame-list.ts';
import type { Drawing, Puppet } from '../../content/look/puppet.ts';
import { type Recoloring, recoloringOf } from '../../content/look/recoloring.ts';
import { encodePng } from '../../content/png/encode.ts';
import { toBase64 } from '../../util/base64.ts';
import { pictureTransformOf } from '../puppet/drawing/picture-transform.ts';
import { SvgPainter } from '../puppet/drawing/svg-painter.ts';
import { type Pose, spriteIn } from '../puppet/posing/pose.ts';

/** Writes the frames of sprite sheets as SVG, as well as puppets of parts. */
export class SheetSvgPainter extends SvgPainter {
  /** A sheet's frame. Only its own pixels are written, and not the sheet's whole image. */
  frame(frame: Drawing, recoloring: Recoloring): string {
    const region = regionOf(frame);
    if (!region) return '';
    const { blend, opacity } = region.style ?? PLAIN;
    const raster = cutOut(region, recoloring);
    const url = `data:image/png;base64,${toBase64(encodePng(raster))}`;
    const styles = [
      ...(region.picture.smooth ? [] : ['image-rendering:pixelated']),
      ...(blend === 'normal' ? [] : [`mix-blend-mode:${blend === 'add' ? 'screen' : 'multiply'}`]),
      ...(blend === 'subtract' ? ['filter:invert(1)'] : []),
      ...(opacity < 1 ? [`opacity:${opacity}`] : []),
    ];
    const place = `width="${raster.width}" height="${raster.height}" transform="matrix(${pictureTransformOf(region).join(' ')})"`;
    return `<image ${place} style="${styles.join(';')}" href="${url}"/>`;
  }

  /** Markup that fades out towards its bottom and its lower corners, where a portrait is cut off. */
  faded(body: string): string {
    const id = this.define('fade', (id) => {
      const stops = '<stop offset=".75" stop-color="#fff"/><stop offset="1"/>';
      const gradient = `<radialGradient id="${id}g" cy=".2" r=".8">${stops}</radialGradient>`;
      return `${gradient}<mask id="${id}" maskContentUnits="objectBoundingBox"><path d="M0 0H1V1H0Z" fill="url(#${id}g)"/></mask>`;
    });
    return `<g mask="url(#${id})">${body}</g>`;
  }

  override puppet(puppet: Puppet, palette: number, pose: Pose): string {
    return puppet.isSheet
      ? this.frame(spriteIn(puppet, pose), recoloringOf(puppet, palette))
      : super.puppet(puppet, palette, pose);
  }
}
