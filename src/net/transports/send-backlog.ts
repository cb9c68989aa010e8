// How many bytes may wait to be sent on one socket or channel.

/** Beyond this a packet is dropped: it would arrive too late to be of use. */
export const PACKET_BACKLOG = 64 * 1024;
/** Beyond this the link is closed. A fighter's files, going to seven receivers at once, need 1.4 MB. */
export const MESSAGE_BACKLOG = 2 * 1024 * 1024;
