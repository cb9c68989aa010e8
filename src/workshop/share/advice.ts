/** The longest message on Discord, which has the lowest limit among the usual places for a link. */
const SHORT_MESSAGE = 2000;
/** The longest message on Telegram. */
const LONG_MESSAGE = 4096;

/** Hosts that only this machine, or only its own network, can reach. */
const LOCAL_HOST =
  /^(localhost|\[::1\]|(127|10)(\.\d+){3}|(192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+){2})$|\.local(host)?$/;

/** How long a link is, and where one of that length can be pasted. */
export function lengthAdvice({ length }: string): string {
  const said = `The link is ${length.toLocaleString('en')} characters long.`;
  if (length <= SHORT_MESSAGE) return `${said} It fits in a chat message, an email or a forum post.`;
  if (length <= LONG_MESSAGE)
    return `${said} It fits in an email, a forum post or a Telegram message, but not in Discord's 2,000 characters. Send the zip there.`;
  return `${said} It fits in an email or on a web page, but chat apps such as Discord and Telegram would cut or refuse it. Send the zip there.`;
}

/** Undefined for a site that others can reach. */
export function hostAdvice(hostname: string): string | undefined {
  return LOCAL_HOST.test(hostname)
    ? `The link leads to ${hostname}, which others on the internet cannot reach. They can still paste it under Shared, in the main menu of any Phasebreak site.`
    : undefined;
}
