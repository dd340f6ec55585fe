import { make } from "./dom";

// 288 dots to the inch, unless that is more than a browser's canvas holds.
const scale = 3, longestSide = 16_000, mostPixels = 100_000_000;

export function download(name: string, content: string | Blob): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A file's name made from an input. */
export const slug = (text: string): string => [...(text.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "tree")].slice(0, 40).join("");

/** Black on white, whatever the theme. */
export async function toPng(svg: string): Promise<Blob> {
  const image = make("img", { src: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const times = Math.min(scale, longestSide / Math.max(image.width, image.height), Math.sqrt(mostPixels / (image.width * image.height)));
  const canvas = new OffscreenCanvas(Math.ceil(image.width * times), Math.ceil(image.height * times)), pen = canvas.getContext("2d");
  if (!pen) throw new Error("This browser cannot draw a PNG; download the SVG.");
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
