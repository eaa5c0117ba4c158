import { scale, type Vector } from '../../../public/geometry.js';
import { areParallel, type Panel } from '../panels/panel.js';
import type { JunctionSettings } from '../settings.js';
import { bandAlong, Profile, type Interval, type Line } from './profile.js';

/** A panel in the section through a junction. */
export interface Arm {
  readonly panel: Panel;
  /** The way it leaves the junction. A continuous panel also leaves the opposite way. */
  readonly direction: Vector;
  readonly isContinuous: boolean;
  /** From where to where it reaches along `direction`, from the junction's line. */
  readonly extent: Interval;
}

export function coreAlong(panel: Panel, start: Vector, direction: Vector): Interval {
  return bandAlong(panel, [-panel.coreThickness / 2, panel.coreThickness / 2], start, direction);
}

/** How each of some panels leaves a line, at the line's origin. A panel that is not there is left out. */
export function armsAt(line: Line, panels: readonly Panel[], settings: JunctionSettings): Arm[] {
  return panels.flatMap((panel) => {
    const profile = new Profile(panel, line);
    const extent = profile.extentAt(0);
    if (!extent) return [];
    const cores = panels
      .filter((other) => !areParallel(panel, other, settings))
      .flatMap((other) => coreAlong(other, line.origin, profile.across));
    const [low, high] = cores.length > 0 ? [Math.min(...cores), Math.max(...cores)] : [0, 0];
    const [behind, ahead] = [low - extent[0], extent[1] - high];
    // Rounding must not decide an overhang that is drawn at exactly the border.
    const isContinuous = Math.min(behind, ahead) >= settings.borderZone - 1e-4;
    if (ahead >= behind) return { panel, isContinuous, direction: profile.across, extent };
    return { panel, isContinuous, direction: scale(profile.across, -1), extent: [-extent[1], -extent[0]] as const };
  });
}
