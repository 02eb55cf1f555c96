// Builds and updates elements. Strings only ever become text nodes, so no id or name can become markup.

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof (type ?? HTMLElement))) throw new Error(`the page lacks #${id}`);
  return /** @type {T} */ (found);
}

/**
 * @param {string} name
 * @param {Record<string, string | number | boolean | undefined>} attributes false or undefined leaves one out
 * @param {...(Child | Child[])} children
 */
export function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) made.setAttribute(key, value === true ? "" : String(value));
  }
  made.append(...nodes(children));
  return made;
}

/**
 * Makes a container hold these children. What is there is changed in place, so that an update in the middle of a tap
 * loses neither the tap nor the focus. An element is only reused for one with the same `data-action` and `data-id`.
 * @param {Node} container
 * @param {...(Child | Child[])} children
 */
export function render(container, ...children) {
  const wanted = nodes(children);
  wanted.forEach((node, i) => {
    const present = container.childNodes[i];
    if (!present) container.appendChild(node);
    else if (identity(present) === identity(node)) update(present, node);
    else present.replaceWith(node);
  });
  while (container.childNodes.length > wanted.length) container.lastChild?.remove();
}

/**
 * Handles clicks on the elements within a container that have a `data-action`.
 * @param {HTMLElement} container
 * @param {Record<string, (id: string) => void>} handlers by action; each is given the element's `data-id`
 */
export function onAction(container, handlers) {
  container.addEventListener("click", ({ target }) => {
    const source = target instanceof Element && target.closest("[data-action]");
    if (source instanceof HTMLElement) handlers[source.dataset.action ?? ""]?.(source.dataset.id ?? "");
  });
}

/** @param {(Child | Child[])[]} children @returns {Node[]} */
function nodes(children) {
  return children.flat().flatMap((child) => {
    if (!child) return [];
    return typeof child === "string" ? document.createTextNode(child) : child;
  });
}

/** @param {Node} node */
function identity(node) {
  return node instanceof HTMLElement ? `${node.nodeName} ${node.dataset.action} ${node.dataset.id}` : node.nodeName;
}

/** @param {Node} present @param {Node} wanted */
function update(present, wanted) {
  if (present.isEqualNode(wanted)) return;
  if (present instanceof Element && wanted instanceof Element) {
    for (const name of present.getAttributeNames()) if (!wanted.hasAttribute(name)) present.removeAttribute(name);
    for (const { name, value } of wanted.attributes) present.setAttribute(name, value);
    render(present, [...wanted.childNodes]);
  } else {
    present.nodeValue = wanted.nodeValue;
  }
}
