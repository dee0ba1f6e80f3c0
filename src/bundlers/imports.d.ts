// The types of any imported mail, for `/// <reference types="mailcode/imports" />`.

declare module '*.mail.html' {
  const mail: (
    data: object,
    options?: import('mailcode/runtime').SendOptions
  ) => {subject?: string; html: string; text: string; to?: string}
  export default mail
}

declare module '*.mail.md' {
  export {default} from '*.mail.html'
}

declare module '*.mail.mjml' {
  export {default} from '*.mail.html'
}

declare module '*.mail.txt' {
  import type withHtml from '*.mail.html'
  const mail: (...given: Parameters<typeof withHtml>) => Omit<ReturnType<typeof withHtml>, 'html'>
  export default mail
}
