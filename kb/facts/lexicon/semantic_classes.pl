% The hierarchy of semantic classes, after Yang, Murakami et al., section 2. Model-labelled.

% subclass(Parent, Child): whatever is of the class Child is of the class Parent too, as a bird is an animal.
subclass(any, agent). subclass(any, concrete). subclass(any, place). subclass(any, abstract). subclass(any, time).
subclass(agent, person). subclass(agent, organization).
subclass(person, kin). subclass(person, professional). subclass(organization, company).
subclass(concrete, living). subclass(concrete, body). subclass(concrete, food). subclass(concrete, drink).
subclass(concrete, clothing). subclass(concrete, vehicle). subclass(concrete, artifact). subclass(concrete, material).
subclass(concrete, nature). subclass(concrete, money).
subclass(living, animal). subclass(living, plant). subclass(animal, bird). subclass(animal, fish).
subclass(animal, insect). subclass(plant, tree). subclass(plant, flower). subclass(body, hair).
subclass(food, meal). subclass(food, fruit). subclass(food, vegetable). subclass(food, sweet).
subclass(food, medicine). subclass(food, tobacco).
subclass(drink, alcohol). subclass(drink, soup). subclass(clothing, garment). subclass(clothing, footwear).
subclass(clothing, headwear). subclass(clothing, accessory).
subclass(vehicle, car). subclass(vehicle, train). subclass(vehicle, cycle). subclass(vehicle, aircraft).
subclass(vehicle, ship).
subclass(artifact, tool). subclass(artifact, machine). subclass(artifact, furniture). subclass(artifact, container).
subclass(artifact, document). subclass(artifact, picture). subclass(artifact, toy).
subclass(artifact, musical_instrument). subclass(artifact, fixture).
subclass(machine, appliance). subclass(machine, phone). subclass(machine, computer). subclass(machine, light).
subclass(document, publication). subclass(document, letter). subclass(document, ticket). subclass(fixture, door).
subclass(nature, weather). subclass(nature, wind). subclass(nature, celestial). subclass(nature, fire).
subclass(nature, liquid).
subclass(place, region). subclass(place, facility). subclass(place, room). subclass(place, road).
subclass(place, landscape). subclass(place, position).
subclass(region, country). subclass(region, city). subclass(facility, school). subclass(facility, shop).
subclass(facility, home). subclass(position, direction).
subclass(abstract, language). subclass(abstract, information). subclass(abstract, idea). subclass(abstract, emotion).
subclass(abstract, character). subclass(abstract, ability). subclass(abstract, state). subclass(abstract, disease).
subclass(abstract, event). subclass(abstract, activity). subclass(abstract, art). subclass(abstract, quantity).
subclass(abstract, attribute). subclass(abstract, system). subclass(abstract, problem). subclass(abstract, sound).
subclass(abstract, smell).
subclass(information, name). subclass(information, speech). subclass(sport, ball_game). subclass(art, music).
subclass(art, film). subclass(quantity, price). subclass(quantity, temperature). subclass(attribute, colour).
subclass(attribute, shape). subclass(attribute, taste).
subclass(activity, sport). subclass(activity, game). subclass(activity, work). subclass(activity, subject).
subclass(activity, meeting). subclass(activity, exam). subclass(activity, travel).
subclass(time, time_point). subclass(time, period). subclass(time, season).

% also_class(Class, Other): a second parent, outside the tree. A body such as a company is a place too.
also_class(organization, place). also_class(school, organization). also_class(country, organization).

% animate_class(Class): the classes of whatever can act of its own will.
animate_class(person). animate_class(animal). animate_class(organization).

% spacious(Class): the classes of nouns that name a place as they are, and need no word of position: 去学校.
spacious(place). spacious(region). spacious(country). spacious(city). spacious(facility). spacious(school).
spacious(shop). spacious(home). spacious(room). spacious(road). spacious(landscape). spacious(organization).
spacious(company).

% locating_case(Case): the semantic cases that need a place, so that a mere thing takes a word of position: 在桌子上.
locating_case(place). locating_case(source). locating_case(goal).
