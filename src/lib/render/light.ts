import type { Vec3 } from '../math/vec3';

const [LEFT, UP] = [0.3, 0.36];

/**
 * The unit vector towards the one light, in the picture's frame: x right, y down, z towards the eye. Every body is
 * brightest where it faces this way.
 */
export const LIGHT: Vec3 = [-LEFT, -UP, Math.sqrt(1 - LEFT * LEFT - UP * UP)];
