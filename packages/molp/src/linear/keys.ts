// Numbers from 0 to 3, one for each column, packed into text to serve as the key of a basis, a point or an edge.

const PER_CHARACTER = 8;
/** A call takes only so many arguments. */
const PER_CALL = 4096;

export function packed(codes: ArrayLike<number>): string {
  const parts: string[] = [];
  for (let j = 0; j < codes.length; ) {
    const words: number[] = [];
    while (j < codes.length && words.length < PER_CALL) {
      let word = 0;
      for (let place = 0; place < PER_CHARACTER && j < codes.length; place++)
        word |= codes[j++] << (2 * place);
      words.push(word);
    }
    parts.push(String.fromCharCode(...words));
  }
  return parts.join("");
}

export function codeAt(key: string, j: number): number {
  return (key.charCodeAt(Math.floor(j / PER_CHARACTER)) >> (2 * (j % PER_CHARACTER))) & 3;
}
