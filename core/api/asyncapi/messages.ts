import { stemOf } from '../../schema/references/uri.ts';
import type { Dereference, Part } from '../../source/openapi/description.ts';
import { child, items, members } from '../../source/openapi/description.ts';
import { getOrCreate } from '../../support/collections.ts';
import { isObject, member } from '../../support/json.ts';
import { splitPointer } from '../../support/pointer.ts';

export interface Message {
  /** The words to name its models after. */
  readonly name: string;
  readonly part: Part;
}

/** That a message travels on a channel. */
export interface Transfer {
  readonly message: Message;
  readonly address: string;
  /** The application that the description is about sends it. */
  readonly isSent: boolean;
}

/** What converters from version 2 call a channel's message. */
const GENERATED_KEY = /\.message(\.\d+)?$/;

function textAt({ value }: Part, ...keys: string[]): string | undefined {
  return keys.map((key) => member(value, key)).find((text) => typeof text === 'string');
}

/** The messages of an AsyncAPI description, each once however many channels have it, and who sends them. */
export function readMessages(root: Part, dereference: Dereference): { messages: Message[]; transfers: Transfer[] } {
  const known = new Map<string, Message>();
  const follow = (part: Part): Part => dereference(part, true);
  const messageAt = (written: Part, name: string | undefined, fallback: string): Message => {
    const part = follow(written);
    return getOrCreate(known, `${part.document.url}#${part.pointer}`, () => {
      const place = part === written ? undefined : (splitPointer(part.pointer).at(-1) ?? stemOf(part.document.url));
      return { name: name ?? textAt(part, 'messageId', 'name') ?? place ?? fallback, part };
    });
  };
  const messagesOf = (channel: Part): Message[] =>
    members(child(channel, 'messages')).map(([key, part]) =>
      messageAt(part, GENERATED_KEY.test(key) ? undefined : key, key),
    );

  // A message keeps the name under which it is met first.
  const components = child(root, 'components');
  messagesOf(components);
  const channels = members(child(root, 'channels')).map(([key, part]) => ({ key, channel: follow(part) }));
  for (const { channel } of channels) messagesOf(channel);
  for (const [, channel] of members(child(components, 'channels'))) messagesOf(follow(channel));

  // Version 2 speaks for the other side: the application sends what others subscribe to.
  const ofChannels = channels.flatMap(({ key: address, channel }) =>
    (['publish', 'subscribe'] as const).flatMap((verb) => {
      const operation = child(channel, verb);
      const written = child(operation, 'message');
      const choices = isObject(written.value) ? items(child(follow(written), 'oneOf')) : [];
      const name = textAt(operation, 'operationId') ?? `${address} ${verb}`;
      const own =
        choices.length > 0
          ? choices.map((choice, index) => messageAt(choice, undefined, `${name} ${index + 1}`))
          : (isObject(written.value) ? [written] : []).map((part) => messageAt(part, undefined, name));
      return own.map((message) => ({ message, address, isSent: verb === 'subscribe' }));
    }),
  );

  const transfersOf = (holder: Part, isSent: boolean, outer?: Part): Transfer[] => {
    const channel = follow(child(outer && !member(holder.value, 'channel') ? outer : holder, 'channel'));
    const address = textAt(channel, 'address') ?? splitPointer(channel.pointer).at(-1) ?? '';
    const listed = child(holder, 'messages');
    const own = listed.value ? items(listed).map((part) => messageAt(part, undefined, address)) : messagesOf(channel);
    return own.map((message) => ({ message, address, isSent }));
  };
  const ofOperations = members(child(root, 'operations')).flatMap(([, written]) => {
    const operation = follow(written);
    const isSent = textAt(operation, 'action') === 'send';
    const reply = follow(child(operation, 'reply'));
    return [...transfersOf(operation, isSent), ...(reply.value ? transfersOf(reply, !isSent, operation) : [])];
  });
  return { messages: [...known.values()], transfers: [...ofChannels, ...ofOperations] };
}
