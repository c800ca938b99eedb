// What the attributes of Symfony can do since 8.1.
import { copyFixtures } from './apps.js';
import { isAtLeast, phpVersion } from './releases.js';
import { assertStatus, form, json, nothing } from './requests.js';

const allowsClosures = () => isAtLeast(phpVersion(), '8.5');

export function addSymfony8Controllers(cwd) {
  copyFixtures('symfony-8', cwd);
  if (allowsClosures()) copyFixtures('symfony-8-php-8.5', cwd);
}

export async function checkSymfony8(check, { answers, rejects, sendInDev }) {
  await check('a variadic argument takes a list', async () => {
    await answers('/variadic?text=a', json('[{"kind":"Dog"},{"kind":"Cat"}]'), '[{"text":"a"},"Dog","Cat"]');
    await answers('/variadic', form('0[kind]=Cat&0[lives]=9'), '[null,"Cat"]');
    await answers('/variadic', json('[]'), '[null]');
    await rejects('/variadic', json('[{"kind":"Dog"},{"kind":"Cat","lives":""}]'), [1, 'lives']);
    await rejects('/variadic', json('{"kind":"Dog"}'), []);
    await answers('/variadicTyped', json('[{}]'), '["ShortNote"]');
    await answers('/variadicTyped', nothing, '[]');
    await rejects('/variadicTyped', json('[{},{"text":"abcd"}]'), [1, 'text']);
  });

  await check('`mapWhenEmpty` reads nothing as an empty object or list', async () => {
    for (const request of [nothing, json(''), form('')]) {
      await answers('/whenEmpty', request, '[{},{}]');
      await answers('/listWhenEmpty', request, '[]');
      await rejects('/requiredWhenEmpty', request, ['customer']);
    }
    await answers('/whenEmpty?text=b', json('{"text":"a"}'), '[{"text":"a"},{"text":"b"}]');
  });

  const checkGroups = async (path) => {
    await answers(`${path}/Default`, json('{"text":"ab"}'), '{"text":"ab"}');
    await rejects(`${path}/strict`, json('{"text":"ab"}'), ['text']);
  };

  await check('an expression gives the validation groups', () => checkGroups('/expression'));

  if (!allowsClosures()) {
    console.error('SKIPPED: a closure in validationGroups was NOT tested, as it needs PHP 8.5.');
    return;
  }
  await check('a closure gives the validation groups', async () => {
    await checkGroups('/closure');
    assertStatus(await sendInDev('/closure/strict?broken', json('{}')), 500, /validationGroups must give.*not int/);
  });
}
