interface Adder<Added> {
  add(className: string, attributes: Readonly<Record<string, string | number | Added>>): Added;
}

/** It has no time of day, so that written files are reproducible. */
export function addOwnerHistory<Added>(to: Adder<Added>, application: string): Added {
  const organization = to.add('IfcOrganization', { Name: 'ifcrules' });
  return to.add('IfcOwnerHistory', {
    OwningUser: to.add('IfcPersonAndOrganization', {
      ThePerson: to.add('IfcPerson', { FamilyName: 'ifcrules' }),
      TheOrganization: organization,
    }),
    OwningApplication: to.add('IfcApplication', {
      ApplicationDeveloper: organization,
      Version: '1',
      ApplicationFullName: application,
      ApplicationIdentifier: application,
    }),
    ChangeAction: 'NOCHANGE',
    CreationDate: 0,
  });
}
