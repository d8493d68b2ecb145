// Stands in for the package string-width in the bundle. yargs uses it only to lay out our help, in which
// every character takes one column, and the package's Unicode tables cost a fifth of the start-up time.
export default function stringWidth(text) {
  return text.length;
}
