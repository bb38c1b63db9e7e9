<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4">
 <model id="dimer">
  <listOfFunctionDefinitions>
   <functionDefinition id="pairs"><math xmlns="http://www.w3.org/1998/Math/MathML">
    <lambda><bvar><ci>u</ci></bvar><apply><power/><ci>u</ci><cn>2</cn></apply></lambda>
   </math></functionDefinition>
  </listOfFunctionDefinitions>
  <listOfCompartments><compartment id="cell" size="2"/><compartment id="medium" size="10"/></listOfCompartments>
  <listOfSpecies>
   <species id="A" compartment="cell" initialAmount="2"/>
   <species id="B" compartment="medium" initialConcentration="0"/>
  </listOfSpecies>
  <listOfParameters><parameter id="k" value="100"/><parameter id="age" value="0" constant="false"/></listOfParameters>
  <listOfRules>
   <rateRule variable="age"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>k</ci></math></rateRule>
  </listOfRules>
  <listOfReactions>
   <reaction id="joining">
    <listOfReactants><speciesReference species="A" stoichiometry="2"/></listOfReactants>
    <listOfProducts><speciesReference species="B"/></listOfProducts>
    <kineticLaw>
     <math xmlns="http://www.w3.org/1998/Math/MathML">
      <apply><times/><ci>cell</ci><ci>k</ci><apply><ci>pairs</ci><ci>A</ci></apply></apply>
     </math>
     <listOfParameters><parameter id="k" value="1.5"/></listOfParameters>
    </kineticLaw>
   </reaction>
  </listOfReactions>
 </model>
</sbml>
