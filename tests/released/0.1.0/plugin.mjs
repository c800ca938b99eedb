export default {
  name: 'released',
  keywords: {
    even: { types: ['integer'], compile: () => ({ php: '(int) $value % 2 === 0', message: 'must be even' }) },
  },
  nameClass: ({ name }) => (name === 'Payment_Card' ? 'Card' : undefined),
  extendClass: ({ name }) =>
    name === 'Order'
      ? {
          interfaces: ['Stringable'],
          methods: ['public function __toString(): string { return "order $this->id"; }'],
          afterSerialize: "$data['version'] = 1;",
          properties: { note: { beforeSet: '$value = \\strtoupper($value);' } },
        }
      : undefined,
};
