export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type
}

/** Strings become text nodes, so nothing that an author wrote is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag)
  if (className) node.className = className
  node.append(...children)
  return node
}

export function button(className: string, onClick: () => void, ...children: Array<Node | string>): HTMLButtonElement {
  const node = element('button', className, ...children)
  node.addEventListener('click', onClick)
  return node
}

/** A message, with what stands in backticks as code. */
export function prose(text: string): HTMLElement {
  const parts = text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element('code', '', part) : part))
  return element('span', 'prose', ...parts)
}
