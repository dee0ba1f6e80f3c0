/** For tests that ignore case. A capital sigma has two small forms, by its place in the word. */
export function fold(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ')
}
