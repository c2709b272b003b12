import type { Random } from "../random";
import { AGENCY, type OfficeName } from "../staff";
import { einAt } from "./numbers";
import type { Address, Employer } from "./person";

const TOWNS: Record<OfficeName, readonly Omit<Address, "street">[]> = {
  "Port Ansel": [
    { city: "Port Ansel", zip: "21971" },
    { city: "Port Ansel", zip: "21972" },
    { city: "Gull Point", zip: "21974" },
  ],
  "Cedar Landing": [
    { city: "Cedar Landing", zip: "21981" },
    { city: "Harlan Neck", zip: "21983" },
  ],
  "Wexford Mills": [
    { city: "Wexford Mills", zip: "21991" },
    { city: "Old Tansy", zip: "21994" },
  ],
};

const STREETS = `Alder, Bayberry, Bittern, Cannery, Chandler, Cordgrass, Dory, Drawbridge, Egret,
  Ferry Slip, Foundry, Gristmill, Halyard, Ironwood, Juniper, Kiln, Lantern, Loblolly, Mallow,
  Netmaker, Osprey, Pawpaw, Persimmon, Quarry, Ropewalk, Sassafras, Skipjack, Tanyard, Teal,
  Tupelo, Wharf, Yarrow`.split(/,\s*/);

const STREET_KINDS = ["St", "Ave", "Rd", "Ln", "Ct", "Dr", "Way"];

function street(random: Random): string {
  return `${random.int(3, 2890)} ${random.pick(STREETS)} ${random.pick(STREET_KINDS)}`;
}

export function pickAddress(random: Random, office: OfficeName): Address {
  const flat = random.chance(0.4) ? ` Apt ${random.int(1, 4)}${random.pick([..."ABCD"])}` : "";
  return { street: street(random) + flat, ...random.pick(TOWNS[office]) };
}

const EMPLOYER_NAMES = `Ansel Bay Seafood Co., Bittern Creek Nursery, Blue Dory Diner,
  Brightwater Home Care LLC, Cedar Landing Auto Parts, Chandler Street Bakery,
  Cordgrass Landscaping LLC, Drawbridge Inn & Suites, Egret Point Senior Living,
  Fairlead Logistics Inc., Ferry Slip Market, Gristmill Pizza, Gull Point Marina,
  Halyard Security Services, Harlan Neck Poultry Inc., Ironwood Builders LLC,
  Kiln Road Tire & Lube, Lantern Hill Child Care, Little Teal Learning Center,
  Loblolly Lumber Co., Marlow County Public Schools, Marlow Regional Hospital,
  Netmaker Staffing Inc., Old Tansy Farm Supply, Osprey Freight Lines, Panadería La Garza,
  Pawpaw Grocers Inc., Penny Wharf Discount Stores, Ropewalk Laundry, Sassafras Cleaning Services,
  Skipjack Burgers, Tanyard Packaging Corp., Three Herons Pharmacy, Tupelo Call Center LLC,
  Wexford Mills Hardware, Yarrow Fields Produce`.split(/,\s*/);

const ALL_TOWNS = Object.values(TOWNS).flat();

export const EMPLOYERS: readonly Employer[] = EMPLOYER_NAMES.map((name, index) => {
  const { city, zip } = ALL_TOWNS[index % ALL_TOWNS.length]!;
  const building = `${100 + index * 37} ${STREETS[(index * 5) % STREETS.length]} Rd`;
  const address = `${building}, ${city}, ${AGENCY.state} ${zip}`;
  return { name, ein: einAt(index), address, offersCoverage: index % 3 === 0 };
});
