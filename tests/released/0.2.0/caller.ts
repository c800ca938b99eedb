import {
  type BoatInterface,
  Ferry,
  FerryWritable,
  ListBoatsQuery,
  ListBoatsResponse200,
  Sailor,
  type SailorInput,
} from './ts/index.js';

class Cadet extends Sailor {
  constructor(data: SailorInput) {
    super({ age: 16, ...data });
  }

  get greeting(): string {
    return `${this.name} is ${this.age}`;
  }
}

const boats: readonly BoatInterface[] = ListBoatsResponse200.fromJson(
  '[{"id": 1, "kind": "Ferry", "name": "Ida", "launched_on": "1999-05-01", "seats": 80}]',
);

export const answer = {
  read: boats.map((boat) => [boat instanceof Ferry && boat.seats, boat.launchedOn]),
  request: FerryWritable.create({ name: 'Max' }),
  query: ListBoatsQuery.fromForm('docked=on&ids=1,2&filter[hull]=red').toQueryString(),
  subclass: [Cadet.fromJson('{"name": "Bo"}').greeting, Cadet.fromForm('name=Cy&age=17').greeting],
  standard: Sailor['~standard'].validate({ age: 'x' }),
};
