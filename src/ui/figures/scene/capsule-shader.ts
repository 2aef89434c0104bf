/**
 * Draws each segment of a curve as a capsule, traced exactly in one quad. Unlike a tube mesh, a
 * union of capsules stays whole at sharp corners and where segments are far shorter than it is
 * thick. It needs an orthographic camera. Lengths here are in CSS pixels.
 */
export const vertexShader = /* glsl */ `
  attribute vec3 from;
  attribute vec3 to;
  attribute vec3 fromTint;
  attribute vec3 toTint;
  uniform float radius;
  uniform float pixels;
  flat varying vec3 firstTint;
  flat varying vec3 lastTint;
  varying vec2 local;
  flat varying vec2 direction;
  flat varying vec3 shape;

  void main() {
    vec3 a = (modelViewMatrix * vec4(from, 1.0)).xyz;
    vec3 b = (modelViewMatrix * vec4(to, 1.0)).xyz;
    vec3 span = (b - a) * pixels;
    float extent = length(span.xy);
    direction = extent > 1e-4 ? span.xy / extent : vec2(1.0, 0.0);
    firstTint = fromTint;
    lastTint = toTint;
    shape = vec3(extent, span.z, a.z);
    local = position.xy * (radius + 1.0) + vec2(position.x > 0.0 ? extent : 0.0, 0.0);
    vec2 offset = local.x * direction + local.y * vec2(-direction.y, direction.x);
    gl_Position = projectionMatrix * vec4(a.xy + offset / pixels, a.z, 1.0);
  }
`;

export const fragmentShader = /* glsl */ `
  uniform mat4 projectionMatrix;
  uniform float radius;
  uniform float pixels;
  uniform float pixelRatio;
  uniform vec3 colour;
  uniform vec3 background;
  uniform float relief;
  uniform float farFade;
  uniform float centreDepth;
  uniform float lift;
  flat varying vec3 firstTint;
  flat varying vec3 lastTint;
  varying vec2 local;
  flat varying vec2 direction;
  flat varying vec3 shape;

  const vec3 LIGHT = normalize(vec3(-0.35, 0.65, 0.68));

  void main() {
    float extent = shape.x;
    float rise = shape.y;
    float gap = length(vec2(local.x - clamp(local.x, 0.0, extent), local.y));
    float cover = clamp((radius - gap) * pixelRatio + 0.5, 0.0, 1.0);
    if (cover < 0.02) discard;

    // Of the balls along the segment, the one whose surface is nearest the eye at this pixel.
    float chord = sqrt(max(0.0, radius * radius - local.y * local.y));
    float centre = clamp(local.x + chord * rise / max(length(shape.xy), 1e-6), 0.0, extent);
    vec2 side = vec2(local.x - centre, local.y) / radius;
    float height = sqrt(max(0.0, 1.0 - dot(side, side)));
    float share = extent > 1e-4 ? centre / extent : step(0.0, rise);
    float depth = shape.z + (share * rise + height * radius + lift) / pixels;
    gl_FragDepth = 0.5 + 0.5 * (projectionMatrix[2][2] * depth + projectionMatrix[3][2]);

    vec3 normal = vec3(side.x * direction + side.y * vec2(-direction.y, direction.x), height);
    float diffuse = 0.5 + 0.62 * max(0.0, dot(normal, LIGHT));
    float shine = pow(max(0.0, dot(normal, normalize(LIGHT + vec3(0.0, 0.0, 1.0)))), 36.0);
    vec3 own = colour * mix(firstTint, lastTint, share);
    vec3 lit = mix(own, own * diffuse + 0.38 * shine, relief);

    // A flat line is seen through where it is far. A solid one takes on the background's colour.
    float fade = farFade * smoothstep(-0.08, 0.08, centreDepth - depth);
    gl_FragColor = relief > 0.0
      ? vec4(mix(lit, background, fade), cover)
      : vec4(lit, cover * (1.0 - fade));
  }
`;
