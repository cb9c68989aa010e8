function iconLink(): HTMLLinkElement | null {
  return document.querySelector('link[rel=icon]');
}

/** The address of the page's icon, which a site's author may have replaced. */
export function pageIcon(): string | undefined {
  return iconLink()?.href;
}

export function setPageIcon(href: string): void {
  iconLink()?.removeAttribute('type');
  iconLink()?.setAttribute('href', href);
}
