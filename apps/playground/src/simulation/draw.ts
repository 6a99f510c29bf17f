import type { Disc, Frame, Point } from "./protocol.ts";

const colors = ["#2a9d8f", "#4c8bd9", "#8a76d6", "#56b4c9", "#7fb069"];
const hangingColor = "#f2a93b";
const coils = 22;

const rimOf = ({ x, y, radius, angle }: Disc): Point => ({
  x: x + radius * Math.cos(angle),
  y: y + radius * Math.sin(angle),
});

function drawSpring(context: CanvasRenderingContext2D, from: Point, to: Point): void {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const scale = 0.16 / Math.hypot(dx, dy);
  context.beginPath();
  for (let coil = 0; coil <= coils; coil++) {
    const side = coil < 2 || coil > coils - 2 ? 0 : (-1) ** coil * scale;
    context.lineTo(from.x + (dx * coil) / coils - dy * side, from.y + (dy * coil) / coils + dx * side);
  }
  context.stroke();
}

function drawDisc(context: CanvasRenderingContext2D, disc: Disc, color: string): void {
  context.fillStyle = color;
  context.beginPath();
  context.arc(disc.x, disc.y, disc.radius, 0, 2 * Math.PI);
  context.fill();
  // A spoke shows how it turns.
  const tip = rimOf({ ...disc, radius: disc.radius * 0.8 });
  context.strokeStyle = "#ffffffcc";
  context.beginPath();
  context.moveTo(disc.x, disc.y);
  context.lineTo(tip.x, tip.y);
  context.stroke();
}

export function draw(canvas: HTMLCanvasElement, { discs, hook, halfWidth }: Frame): void {
  const context = canvas.getContext("2d");
  if (context === null) return;
  const size = Math.round(canvas.clientWidth * devicePixelRatio);
  // Setting the size also clears it.
  [canvas.width, canvas.height] = [size, size];
  const scale = size / (2 * halfWidth);
  context.setTransform(scale, 0, 0, -scale, size / 2, size / 2);
  Object.assign(context, { lineWidth: 0.05, lineCap: "round", lineJoin: "round", strokeStyle: hangingColor });
  if (discs[0] !== undefined) drawSpring(context, hook, rimOf(discs[0]));
  for (const [index, disc] of discs.entries()) {
    drawDisc(context, disc, index === 0 ? hangingColor : (colors[index % colors.length] ?? hangingColor));
  }
}
