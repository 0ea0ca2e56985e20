// A program in the fragment of a link, which the browser sends to no host.
// docs/playground.md describes the format.

export type Linked = { example: string } | { name: string; text: string };

const version = "1";
/** A short link can unpack to more than a page can hold. */
const maxBytes = 1 << 20;
const tooLarge = "a link holds a program of at most 1 MiB";

export async function toFragment(linked: Linked): Promise<string> {
  if ("example" in linked) return `#v=${version}&example=${encodeURIComponent(linked.example).replaceAll("%2F", "/")}`;
  const text = new Blob([linked.text]);
  if (text.size > maxBytes) throw new Error(tooLarge);
  const packed = await new Response(text.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const program = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ v: version, name: linked.name, program }).toString()}`;
}

/** Throws if the fragment is not a whole link that this version can read. */
export async function fromFragment(fragment: string): Promise<Linked> {
  const damaged = "the link is damaged or cut short";
  const fields = new URLSearchParams(fragment.slice(1));
  const stated = fields.get("v") ?? "";
  if (stated !== version)
    throw new Error(/^\d+$/.test(stated) ? "the link was made by another version of the playground" : damaged);
  const example = fields.get("example");
  if (example !== null) return { example };
  const text = await unpack(fields.get("program") ?? "").catch(() => {
    throw new Error(damaged);
  });
  if (text === undefined) throw new Error(tooLarge);
  return { name: fields.get("name") ?? "shared.sv", text };
}

async function unpack(program: string): Promise<string | undefined> {
  const packed = Uint8Array.from(atob(program.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  for (let size = 0; size <= maxBytes;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    size += value.length;
    text += decoder.decode(value, { stream: true });
  }
  await reader.cancel();
  return undefined;
}
