const BLOCK =
  /^(?:address|article|aside|blockquote|br|caption|d[dlt]|div|figcaption|figure|footer|h[1-6]|header|hr|li|main|nav|ol|p|pre|section|table|tr|ul)$/

/** What an HTML element puts between its text and that around it. The name is in lower case. */
export function gapAround(htmlName: string): '\n' | ' ' | '' {
  return BLOCK.test(htmlName) ? '\n' : /^t[dh]$/.test(htmlName) ? ' ' : ''
}
