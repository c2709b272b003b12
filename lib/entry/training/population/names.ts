import type { Random, Weighted } from "../random";

export interface Heritage {
  surnames: string[];
  F: string[];
  M: string[];
  /** FIPS codes of where an adult born abroad comes from. */
  countries: string[];
  language: string;
  /** How many families use two surnames, and what joins them. */
  compound: { share: number; joiner: string };
}

function list(names: string): string[] {
  return names.split(/,\s*/);
}

function heritage(
  names: { surnames: string; F: string; M: string },
  origin: Partial<Omit<Heritage, "surnames" | "F" | "M">>,
): Heritage {
  return {
    surnames: list(names.surnames),
    F: list(names.F),
    M: list(names.M),
    countries: [],
    language: "English",
    compound: { share: 0, joiner: "-" },
    ...origin,
  };
}

const AMERICAN = heritage(
  {
    surnames: `Abbott, Ackerman, Alston, Ashby, Bagwell, Banks, Barlow, Battle, Beasley, Bellamy,
      Blackwell, Bledsoe, Bolden, Bowser, Bradshaw, Brandt, Briscoe, Broadnax, Burrell, Caldwell,
      Cannon, Carver, Chase, Coates, Colbert, Conway, Cropper, Crowder, D'Angelo, Dashiell, Dawkins,
      DeLuca, Dennis, Dorsey, Driscoll, Dukes, Eckert, Ellison, Ennis, Farrow, Fitzgerald, Fontaine,
      Frazier, Gaines, Gaither, Garrity, Gilliam, Goldberg, Goodwin, Greer, Hairston, Hammond, Handy,
      Hargrove, Hawkins, Hensley, Holloway, Hutchins, Ingram, Insley, Jablonski, Jackson, Jarrett,
      Jenkins, Johnson, Jones, Keene, Kessler, Kimble, Lambert, Langford, Ledbetter, Lockett, Lowery,
      MacIntyre, Mabry, Marchetti, Mayfield, McAllister, McCray, McFadden, Merritt, Miller, Mosley,
      Nash, Newsome, Norwood, Novak, O'Brien, O'Donnell, Oakley, Odom, Pace, Parrish, Pinkney,
      Pittman, Prescott, Purnell, Quarles, Quinlan, Radcliffe, Randolph, Reddick, Ridgely, Rourke,
      Sampson, Satterfield, Schaefer, Shipley, Smallwood, Smith, Snowden, Spence, St. Clair, Stokes,
      Sutton, Talbert, Thornton, Tilghman, Toliver, Truitt, Underwood, Upshur, Van Dyke, Vaughn,
      Wainwright, Waters, Wheatley, Whitfield, Wilkerson, Williams, Womack, Yancey, Yoder, Zimmerman`,
    F: `Aaliyah, Alice, Amber, Angela, April, Bernice, Bethany, Brianna, Camille, Carol, Charlene,
      Chloe, Claire, Crystal, Danielle, Darlene, Deborah, Destiny, Diane, Ebony, Eleanor, Ella, Erica,
      Evelyn, Faith, Frances, Gloria, Grace, Hazel, Heather, Imani, Irene, Jada, Janet, Jasmine,
      Joyce, Julia, Kayla, Kendra, Latoya, Laura, Leah, Lillian, Loretta, Lucy, Marian, Maya, Megan,
      Monique, Nicole, Nora, Olivia, Patrice, Paula, Rachel, Renée, Rose, Ruth, Sabrina, Sharon,
      Simone, Tamika, Tanya, Tiffany, Valerie, Vivian, Wanda, Yvonne, Zoë`,
    M: `Aaron, Albert, Andre, Anthony, Bernard, Brandon, Caleb, Calvin, Carl, Cedric, Charles, Curtis,
      Damon, Daniel, Darius, Dennis, Derek, Dominic, Dwayne, Earl, Edward, Elijah, Eric, Ethan,
      Eugene, Frank, Gerald, Gregory, Harold, Henry, Isaiah, Jamal, James, Jerome, Jordan, Joseph,
      Keith, Kevin, Lamont, Leon, Louis, Malcolm, Malik, Martin, Miles, Nathan, Noah, Oliver, Owen,
      Patrick, Quentin, Raymond, Reginald, Russell, Samuel, Sean, Terrence, Theodore, Travis, Tyrone,
      Vernon, Victor, Walter, Warren, Xavier`,
  },
  { compound: { share: 0.04, joiner: "-" } },
);

const LATIN_AMERICAN = heritage(
  {
    surnames: `Acosta, Aguilar, Alvarado, Amaya, Argueta, Benítez, Bonilla, Cabrera, Castañeda,
      Chávez, Cruz, De León, Díaz, Escobar, Flores, Fuentes, García, Gómez, Guzmán, Henríquez,
      Hernández, Ibáñez, Jiménez, López, Maldonado, Martínez, Mejía, Molina, Muñoz, Núñez, Orellana,
      Peña, Quintanilla, Ramírez, Rivas, Rodríguez, Salazar, Sánchez, Umaña, Vásquez, Zelaya`,
    F: `Adriana, Ana, Beatriz, Blanca, Camila, Carmen, Daniela, Elena, Esperanza, Gabriela, Inés,
      Isabel, Jimena, Leticia, Lucía, Luz, María, Marisol, Mónica, Noemí, Rocío, Sofía, Valeria`,
    M: `Adrián, Alejandro, Andrés, Ángel, Carlos, César, Diego, Eduardo, Efraín, Ernesto, Héctor,
      Javier, Joaquín, José, Juan, Luis, Mateo, Miguel, Óscar, Rafael, Ramón, Rubén, Tomás`,
  },
  {
    countries: ["ES", "ES", "GT", "HO", "MX"],
    language: "Spanish",
    compound: { share: 0.4, joiner: " " },
  },
);

const NIGERIAN = heritage(
  {
    surnames: "Adebayo, Adeyemi, Afolabi, Balogun, Eze, Nwosu, Obi, Ogunleye, Okonkwo, Oyelaran",
    F: "Adaeze, Amara, Blessing, Chioma, Folake, Ife, Kemi, Ngozi, Titilayo, Yetunde",
    M: "Ayodele, Chidi, Emeka, Emmanuel, Femi, Ikenna, Kunle, Obinna, Segun, Tunde",
  },
  { countries: ["NI"] },
);

const ETHIOPIAN = heritage(
  {
    surnames: "Abebe, Alemu, Bekele, Desta, Gebremariam, Girma, Haile, Kebede, Tadesse, Tesfaye",
    F: "Almaz, Bethlehem, Eden, Hiwot, Liya, Mahlet, Meron, Selam, Tigist",
    M: "Abel, Biruk, Dawit, Elias, Henok, Kaleb, Nahom, Solomon, Yonas",
  },
  { countries: ["ET"], language: "Amharic" },
);

const HAITIAN = heritage(
  {
    surnames:
      "Augustin, Belizaire, Célestin, Désir, Étienne, François, Jean-Baptiste, Pierre-Louis",
    F: "Fabienne, Geneviève, Guerline, Josette, Marie-Ange, Mirlande, Nadège, Roseline",
    M: "André, Evens, Frantz, Jean-Marc, Luc, Réginald, Wilner, Yves",
  },
  { countries: ["HA"], language: "Haitian Creole" },
);

const VIETNAMESE = heritage(
  {
    surnames: "Bui, Dang, Do, Hoang, Huynh, Le, Ngo, Pham, Truong, Vu",
    F: "Anh, Hanh, Hoa, Kim, Lan, Linh, Mai, Ngoc, Trang",
    M: "Bao, Duc, Hung, Khanh, Long, Minh, Nam, Quang, Tuan",
  },
  { countries: ["VM"], language: "Vietnamese" },
);

const KOREAN = heritage(
  {
    surnames: "Baek, Cho, Choi, Han, Jung, Kang, Kim, Lim, Park, Yoon",
    F: "Eun-ji, Grace, Hana, Hye-jin, Mi-sook, Mina, Soo-jin, Yuna",
    M: "David, Dong-hyun, Jae, Ji-ho, Joon, Min-jun, Sang-woo, Young",
  },
  { countries: ["KS"], language: "Korean" },
);

const SOUTH_ASIAN = heritage(
  {
    surnames: "Ahmed, Akhtar, Chaudhry, Hussain, Iqbal, Malik, Qureshi, Rahman, Siddiqui",
    F: "Aisha, Amina, Farah, Fatima, Maryam, Nadia, Samira, Sana, Zainab",
    M: "Bilal, Farhan, Hamza, Hassan, Imran, Omar, Tariq, Yusuf, Zain",
  },
  { countries: ["PK", "BG", "IN"] },
);

const UKRAINIAN = heritage(
  {
    surnames: "Bondarenko, Boyko, Hrytsenko, Kovalchuk, Kravets, Lysenko, Melnyk, Tkachenko",
    F: "Daryna, Halyna, Iryna, Kateryna, Larysa, Oksana, Olena, Sofiya",
    M: "Andriy, Bohdan, Dmytro, Maksym, Mykola, Pavlo, Taras, Yuriy",
  },
  { countries: ["UP"], language: "Ukrainian" },
);

export const HERITAGES: Weighted<Heritage> = [
  [68, AMERICAN],
  [17, LATIN_AMERICAN],
  [3, NIGERIAN],
  [2, ETHIOPIAN],
  [3, HAITIAN],
  [2, VIETNAMESE],
  [1.5, KOREAN],
  [2.5, SOUTH_ASIAN],
  [1, UKRAINIAN],
];

export function pickSurname(random: Random, { surnames, compound }: Heritage): string {
  const first = random.pick(surnames);
  if (!random.chance(compound.share)) return first;
  return first + compound.joiner + random.pick(surnames.filter((name) => name !== first));
}
