/** The text of a file's bytes. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}
