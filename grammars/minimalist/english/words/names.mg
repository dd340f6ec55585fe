# Common names that WordNet lacks, so that text with no capitals is understood. Model-labelled.

# Given names
list name[sort:person]
  Abby Abigail Ada Addison Ahmed Aiden Aisha Alan Alex Alexa Alexandra Alexis Alice Alicia Alison Allan Allison Alyssa Amanda Amelia Amy
  Ana Andre Andrea Andy Angela Angie Anita Ann Anna Annette Annie Antonio Aria Ariana Asher Ashley Aubrey Audrey Austin Ava Avery
  Barbara Barry Becca Becky Bella Ben Benjamin Bert Beth Bethany Betsy Betty Beverly Bianca Billy Bob Bobby Bonnie Boris Brandon Brenda
  Brendan Brent Brett Brian Brianna Brittany Caitlin Caleb Cameron Camila Camille Candice Cara Carl Carla Carmen Caroline Carolyn Carrie
  Casey Cathy Cecilia Celia Chad Charlene Charlie Charlotte Chelsea Cheryl Chloe Chris Christina Christine Cindy Claire Clara Clarence
  Claude Claudia Clifford Clyde Colin Colleen Connie Connor Corey Courtney Craig Dan Daniela Danielle Danny Daphne Darlene Darren Dave
  Debbie Deborah Debra Denise Dennis Derek Diane Diego Dmitri Dolores Donald Donna Dora Dorothy Doug Duane Dustin Ed Eddie Edith Edna
  Eduardo Eileen Elaine Eleanor Elena Eli Elisa Eliza Ella Ellen Ellie Elliot Elsa Emil Emilia Emily Emma Eric Erica Erik Erin Ernest
  Ethan Ethel Eva Evan Evelyn Felicia Felix Fernando Fiona Florence Floyd Frances Francesca Francis Francisco Fred Freddie Frederick
  Gabriel Gabriela Gabriella Gail Gareth Gary Gavin Geoffrey Georgia Gerald Geraldine Gertrude Gilbert Gina Giovanni Gladys Gloria
  Gordon Grayson Greg Greta Gretchen Gwen Hailey Hal Hannah Hans Harold Harriet Hassan Heidi Helena Henry Hilary Hilda Hiroshi Hugh Ian
  Ida Igor Ingrid Irene Irina Isabel Isabelle Ivan Jackie Jacqueline Jaime Jake Jamal Jamie Jan Jane Janet Janice Jared Javier Jayden
  Jeanne Jeff Jeffrey Jen Jenna Jennifer Jenny Jeremy Jerry Jesse Jessica Jessie Jill Jim Jo Joan Joanna Joanne Jodi Joe Johanna John
  Johnny Jon Jonah Jonathan Jordan Jorge Jose Josephine Juan Juanita Judy Julia Julie Juliet Julius Justin Kaitlyn Kara Karen Karl Karla
  Kate Katherine Kathleen Kathryn Kathy Katie Kay Kayla Keith Kelsey Kendra Kenji Kenneth Kevin Kim Kimberley Kimberly Kirsten Kristen
  Kristin Kurt Kyle Lara Larry Laura Lauren Laurie Layla Leah Leila Lena Leon Leroy Leslie Liam Lila Lillian Linda Lisa Liz Logan Lois
  Lola Lora Loretta Lori Lorraine Lou Louise Luca Lucia Lucille Lucy Luis Lydia Lynn Mabel Madeline Madelyn Maggie Malcolm Mandy Manuel
  Marc Marcia Marco Marcus Margaret Maria Marian Marianne Marie Marilyn Mario Marion Marjorie Marlene Marsha Martha Marvin Mateo Matilda
  Matt Maureen Maurice Max Maya Meg Megan Mei Melanie Melinda Melissa Melvin Mia Michael Michele Michelle Miguel Mila Mildred Mira
  Miranda Miriam Molly Mona Monica Nadia Nancy Natalia Natalie Natasha Nate Nathan Nathaniel Ned Neil Nell Nicole Nigel Nora Norma Olga
  Olivia Omar Oscar Otto Pablo Pam Pamela Patricia Paula Pauline Pedro Peggy Pete Phil Phillip Phoebe Phyllis Pierre Polly Priscilla
  Priya Quentin Rafael Raj Ralph Ramon Randy Raul Ravi Raymond Regina Renee Rex Rhoda Rhonda Richard Rick Ricky Rita Roberta Roberto
  Rodney Roger Roland Ron Ronald Ronnie Rosa Roy Ruth Ryan Sabrina Sadie Sam Samantha Sandra Sara Sasha Scarlett Sean Sebastian Sergei
  Sergio Shane Sharon Sheila Shirley Simone Sofia Sonia Sophia Sophie Stacey Stacy Stan Stephanie Steve Steven Sue Susan Susie Suzanne
  Sylvia Tamara Tammy Tanya Tara Ted Terry Tess Thelma Theo Theodore Tim Timothy Tina Toby Tom Tommy Toni Tony Tonya Travis Trevor
  Ursula Valerie Vanessa Vera Veronica Vicki Vicky Vincent Virginia Vivian Vladimir Wanda Wei Wendy Wilbur William Willie Wilma Yolanda
  Yuki Yusuf Yvonne Zach Zachary Zoe Zoey

# Surnames
list name[sort:person]
  Alvarez Bailey Barnes Bryant Castillo Chan Chang Chen Clarke Cohen Coleman Collins Cruz Davies Dixon Dubois Ellis Ferguson Fernandez
  Flores Garcia Gomez Gonzalez Gupta Gutierrez Hansen Henderson Hernandez Huang Jacobson Jenkins Kaplan Khan Kowalski Kumar Larson Li
  Liu Lopez MacDonald Marshall Martinez McDonald Mendoza Meyer Morales Moreno Mueller Murphy Myers Nakamura Nelson Nguyen Novak O'Brien
  O'Connor O'Neill Olson Ortiz Patel Patterson Perez Perry Peterson Phillips Ramirez Ramos Rodriguez Romero Rossi Ruiz Sanders Santos
  Sato Schneider Schwartz Shah Sharma Silva Simmons Singh Snyder Suzuki Tanaka Torres Tran Vasquez Wang Weber Wong Wright Wu Yang Zhang

# Names that are common words too. The weight lets the word come first where either would do.
list name[sort:person] @0.3
  Amber April Art Aurora Baker Basil Bill Brad Brown Bud Candy Carol Carter Chuck Cliff Cook Crystal Daisy Dale Dawn Dean Dick Don Earl
  Eve Faith Fern Fisher Flora Fox Frank Gene Ginger Grace Graham Grant Gray Green Guy Hall Hank Harper Harry Hazel Heather Hill Holly
  Hope Hunter Iris Ivy Jack Jade Jasmine Jay Jean Jimmy Josh Joy June Ken King Kit Lance Laurel Lee Lily Mark Martin Mason Melody Mike
  Miles Miller Nick Olive Pat Patty Pearl Peg Penny Peter Porter Price Ray Rob Robin Rod Rose Rosemary Ruby Sally Sandy Shelly Sherry
  Smith Stone Turner Victor Violet Wade Walker Ward Warren White Wood Young

list name[sort:place|group]
  Africa Antarctica Asia Berlin Bolivia Brazil Chile Europe Geneva Japan Kyiv Manhattan Manila Morocco Oxford Shanghai
  "New York" "New Jersey" "New Mexico" "New England" "New Orleans" "New Zealand" "New Hampshire" "Los Angeles" "Las Vegas"
  "San Francisco" "San Diego" "Hong Kong" "Buenos Aires" "Mexico City" "Cape Town" "Tel Aviv" "North America" "South America"
  "South Africa" "North Carolina" "South Carolina" "Rhode Island" "Saudi Arabia" "Sri Lanka" "Costa Rica" "Puerto Rico" "Great Britain"

God :: name[sort:person]

March, May :: name[sort:time] @0.5
list name[sort:time]
  April August Christmas December Easter February Friday Halloween January July June Monday November October Saturday September
  Thanksgiving Thursday Tuesday Wednesday
