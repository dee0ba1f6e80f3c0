/** The tags in mails with which Markdown starts a block of HTML. */
export const blockTag = String.raw`</?(?:table|t[rdh]|tbody|thead|tfoot|div|p|h[1-6r]|[uo]l|li|center)[\s/>]`
